package org.pifactor.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pifactor.Predictor;
import org.pifactor.design.InputException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Whatever goes wrong ends here as a message and an exit status, never a stack trace. */
public final class Main {
    private static final Map<String, Function<Console, Object>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("init", InitCommand::new);
        COMMANDS.put("predict", PredictCommand::new);
        COMMANDS.put("serve", ServeCommand::new);
        COMMANDS.put("explain", ExplainCommand::new);
        COMMANDS.put("import", ImportCommand::new);
        COMMANDS.put("models", ModelsCommand::new);
        COMMANDS.put("diff", DiffCommand::new);
        COMMANDS.put("sweep", SweepCommand::new);
        COMMANDS.put("check", CheckCommand::new);
        COMMANDS.put("verify", VerifyCommand::new);
        COMMANDS.put("field", FieldCommand::new);
        COMMANDS.put("fmeca", FmecaCommand::new);
        COMMANDS.put("allocate", AllocateCommand::new);
        COMMANDS.put("spares", SparesCommand::new);
        COMMANDS.put("rules", console -> new RulesCommand());
    }

    private Main() {}

    public static void main(String[] arguments) {
        HeadStart.begin();
        // System.out would swallow a full disk or a closed pipe.
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        System.exit(run(new Console(out, System.err, onTerminal()), arguments));
    }

    /** From Java 22 to 24 there is a console even in a pipe, and only its new method isTerminal tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    static int run(Console console, String... typed) {
        String[] arguments = withHelpAsOption(typed);
        int status = Exit.DONE;
        try {
            // In a working folder whose name cannot be spelt, every file would seem to be missing.
            var unused = Path.of(System.getProperty("user.dir"));
            status = commandLine(console, arguments).execute(arguments);
            console.out().flush();
            return typed.length == 0 ? Exit.UNUSABLE : status;
        } catch (IOException e) {
            // A command that could not write has said so already.
            return status == Exit.UNUSABLE ? status : complain(console, e);
        } catch (InvalidPathException e) {
            return complain(console, e);
        } catch (OutOfMemoryError e) {
            console.error("out of memory; give Java more, as in JAVA_OPTS=-Xmx4g, or split the input");
            return Exit.UNUSABLE;
        }
    }

    /** No arguments, and {@code help COMMAND}, stand for {@code --help}. */
    private static String[] withHelpAsOption(String[] typed) {
        if (typed.length > 0 && !typed[0].equalsIgnoreCase("help")) {
            return typed;
        }
        return Stream.concat(Arrays.stream(typed).skip(1), Stream.of("--help")).toArray(String[]::new);
    }

    private static CommandLine commandLine(Console console, String[] arguments) {
        CommandSpec spec = CommandSpec.create().name("pifactor").version("pifactor " + Predictor.version());
        spec.mixinStandardHelpOptions(true).usageMessage().description("Reliability prediction by MIL-HDBK-217F.");
        CommandLine top = new CommandLine(spec);
        // Reading a command's annotations takes time, so only the one that is called is set up.
        boolean known = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
        COMMANDS.forEach((name, command) -> {
            if (!known || name.equals(arguments[0])) {
                CommandLine sub = new CommandLine(command.apply(console), console.factory());
                addHelp(sub);
                top.addSubcommand(name, sub);
            }
        });
        Hooks hooks = new Hooks(console);
        return top.registerConverter(Path.class, hooks)
                .setOut(new PrintWriter(new OutputStreamWriter(console.out(), StandardCharsets.UTF_8), true))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setSubcommandsCaseInsensitive(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(110)
                .setParameterExceptionHandler(hooks)
                .setExecutionExceptionHandler(hooks);
    }

    /** Not lambdas, as those would keep picocli's interfaces, and its converters with them, out of the class archive. */
    private record Hooks(Console console)
            implements ITypeConverter<Path>, IParameterExceptionHandler, IExecutionExceptionHandler {
        @Override
        public Path convert(String typed) {
            try {
                return Path.of(typed);
            } catch (InvalidPathException e) {
                throw new CommandLine.TypeConversionException(unusable(e));
            }
        }

        @Override
        public int handleParseException(ParameterException e, String[] given) {
            return misused(console, e);
        }

        @Override
        public int handleExecutionException(Exception e, CommandLine command, CommandLine.ParseResult parsed) {
            return complain(console, e);
        }
    }

    private static String unusable(InvalidPathException e) {
        return e.getInput() + ": the path has characters that this system or its locale cannot use;"
                + " set a UTF-8 locale, as in LC_ALL=C.UTF-8, or rename it";
    }

    private static void addHelp(CommandLine command) {
        command.getCommandSpec()
                .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
        command.getCommandSpec().usageMessage().abbreviateSynopsis(true);
        command.getSubcommands().values().forEach(Main::addHelp);
    }

    private static int misused(Console console, ParameterException e) {
        String hint = e instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?"
                : "";
        console.error(e.getMessage() + hint + "\n`"
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help` shows how to call it");
        return Exit.UNUSABLE;
    }

    private static int complain(Console console, Throwable e) {
        if (e instanceof InputException) {
            console.error(String.valueOf(e.getMessage()));
        } else if (e instanceof InvalidPathException path) {
            console.error(unusable(path));
        } else if (e instanceof IOException || e instanceof UncheckedIOException) {
            if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
                console.error("cannot write the output: " + e.getMessage());
            }
        } else if (e.getCause() instanceof OutOfMemoryError error) {
            throw error;
        } else {
            StackTraceElement[] trace = e.getStackTrace();
            console.error("a fault in pifactor itself; please report it with the input: " + e
                    + (trace.length == 0 ? "" : " in " + trace[0]));
        }
        return Exit.UNUSABLE;
    }
}
