package dev.routebook.benchmarks;

import com.google.maps.routeoptimization.v1.OptimizeToursResponse;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The least that a program can do with a saved response. */
public final class BareParse {
    private BareParse() {}

    public static void main(String[] files) throws IOException {
        OptimizeToursResponse.Builder response = OptimizeToursResponse.newBuilder();
        JsonFormat.parser().ignoringUnknownFields().merge(Files.readString(Path.of(files[0])), response);
        System.out.println(response.getRoutesCount() + " routes");
    }
}
