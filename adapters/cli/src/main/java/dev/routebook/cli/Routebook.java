package dev.routebook.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

@Command(
        name = "routebook",
        customSynopsis = {"routebook COMMAND [OPTION]... FILE...", "       routebook [--demo]"},
        description = {
            "Checks, converts and shows plans from Google's Route Optimization API or VROOM.",
            "With a service, it also imports and reprices them, and corrects requests.",
            "With no command, it starts the service; docs/operations.md has its settings."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  routebook check response.json --request request.json",
            "  routebook view plan.zip -o plan.html",
            "  routebook import plans --to http://localhost:8080",
            "  routebook check --help"
        },
        versionProvider = Version.class)
public final class Routebook implements Runnable {
    private final Host host;

    @Option(names = "--demo", description = "Start the service with an example day, in a store of its own.")
    private boolean demo;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this text.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Routebook(Host host) {
        this.host = host;
    }

    /** Returns the exit status. */
    public static int execute(Terminal terminal, Host host, String... arguments) {
        Map<String, Object> commands = new LinkedHashMap<>();
        commands.put("check", new Check(terminal));
        commands.put("recompute", new Recomputation(terminal));
        commands.put("diff", new Comparison(terminal));
        commands.put("export", new Export(terminal));
        commands.put("view", new View(terminal, host));
        commands.put("import", new Import(terminal));
        commands.put("reprice", new Reprice(terminal));
        commands.put("correct", new Correct(terminal));
        commands.put("backup", new Backup(terminal, host));
        commands.put("restore", new Restore(terminal, host));
        commands.put("completion", new Completion());
        if (arguments.length > 0 && commands.containsKey(arguments[0]) && !arguments[0].equals("completion")) {
            // Reading a command's annotations is much of the time of a start.
            commands.keySet().retainAll(Set.of(arguments[0]));
        }
        CommandLine line = new CommandLine(new Routebook(host));
        commands.forEach(line::addSubcommand);
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(terminal.helpWriter())
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        terminal.hasColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((misuse, given) -> refuse(misuse, terminal))
                .execute(arguments);
    }

    @Override
    public void run() {
        host.serve(demo);
    }

    private static int refuse(ParameterException misuse, Terminal terminal) {
        terminal.complain(misuse.getMessage() + ". "
                + (misuse instanceof CommandLine.UnmatchedArgumentException unknown ? advice(unknown) : "")
                + "See " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return FileCommand.TROUBLE;
    }

    private static String advice(CommandLine.UnmatchedArgumentException unknown) {
        if (!unknown.getSuggestions().isEmpty()) {
            return "Did you mean " + String.join(" or ", unknown.getSuggestions()) + "? ";
        }
        return unknown.isUnknownOption()
                ? unknown.getCommandLine().getCommandSpec().options().stream()
                        .map(option -> option.longestName())
                        .collect(Collectors.joining(", ", "It takes ", ". "))
                : "";
    }
}
