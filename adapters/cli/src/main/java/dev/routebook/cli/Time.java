package dev.routebook.cli;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

final class Time implements ITypeConverter<Instant> {
    @Override
    public Instant convert(String text) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text);
            if (time.getYear() >= 1 && time.getYear() <= 9999) {
                return time.toInstant();
            }
        } catch (DateTimeException malformed) {
            // Refused below.
        }
        throw new TypeConversionException("'" + text + "' isn't a time with its zone, such as 2026-06-02T08:00:00Z");
    }
}
