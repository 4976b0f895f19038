package dev.routebook.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Keeps users' text from being run by a spreadsheet. */
public final class CsvText {
    /** Without it, Excel reads UTF-8 in the machine's code page. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** Where a cell may begin: spreadsheets in many countries split at semicolons, and then ignore the quotes. */
    private static final Pattern FORMULA_START = Pattern.compile(
            "(?:^|(?<=[;\t\r\n]))(?=[\\p{Z}\\p{C}\"&&[^\t\r\n]]*+[-=+@\uFF0D\uFF1D\uFF0B\uFF20])|^(?=[\t\r\n])");

    private CsvText() {}

    public static String asText(String label) {
        return isPlainlySafe(label) ? label : FORMULA_START.matcher(label).replaceAll("'");
    }

    /** Flush it when done. */
    public static CSVPrinter printerOn(OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write(BYTE_ORDER_MARK);
        return CSVFormat.RFC4180.print(text);
    }

    /** Nearly every text is, and the pattern would take a fifth of an extract's time. */
    private static boolean isPlainlySafe(String label) {
        return label.isEmpty()
                || ((Character.isLetterOrDigit(label.charAt(0)) || label.charAt(0) == '{')
                        && label.indexOf(';') < 0
                        && label.indexOf('\t') < 0
                        && label.indexOf('\r') < 0
                        && label.indexOf('\n') < 0);
    }
}
