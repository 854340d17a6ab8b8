package org.karez.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Stream;
import org.karez.extension.Declaration;
import org.karez.model.problem.Problem;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.TypeConversionException;

/** The arguments and options that a command declares in its {@code plugin.xml}. */
final class CommandSyntax {
    private static final String NAME = "[a-z][a-z0-9-]*";

    /** Choices go into the completion script, so they have nothing that a shell would expand. */
    private static final String CHOICE = "[\\p{L}\\p{N}_.:+/-]+";

    private static final Set<String> OPTIONS_OF_KAREZ = Set.of("--help", "-h", "--lang");

    /** The descriptions of a command's options. Without them picocli takes Karez's text for an option of that name. */
    private static final class OptionTexts extends ListResourceBundle {
        private final Declaration command;

        OptionTexts(Declaration command) {
            this.command = command;
            setParent(ResourceBundle.getBundle(Karez.MESSAGES));
        }

        /** Under any other name, picocli would itself load Karez's texts as a fallback, which it cannot do in OSGi. */
        @Override
        public String getBaseBundleName() {
            return Karez.MESSAGES;
        }

        static String key(Declaration option) {
            return "option." + option.get("id");
        }

        @Override
        protected Object[][] getContents() {
            return command.children("option").stream()
                    .map(option -> new Object[] {key(option), description(option)})
                    .toArray(Object[][]::new);
        }
    }

    private CommandSyntax() {}

    /** The first thing that is wrong with the declaration of a command. */
    static Optional<Problem> fault(Declaration command) {
        if (!command.get("id").matches(NAME)) {
            return fault(CommandFault.COMMAND_NAME, command, "");
        }
        if (command.get("class").isEmpty()) {
            return fault(CommandFault.COMMAND_WITHOUT_CLASS, command, "");
        }
        Set<String> taken = new HashSet<>(OPTIONS_OF_KAREZ);
        for (Declaration option : command.children("option")) {
            if (!option.get("id").matches(NAME)
                    || !option.get("letter").matches("[a-zA-Z]?")
                    || !Stream.of(names(option)).allMatch(taken::add)) {
                return fault(CommandFault.COMMAND_OPTION, command, String.join(", ", names(option)));
            }
        }
        Declaration previous = null;
        for (Declaration argument : command.children("argument")) {
            if (argument.get("label").isEmpty()
                    || (previous != null
                            && (is(previous, "repeated") || (is(previous, "optional") && !is(argument, "optional"))))) {
                return fault(CommandFault.COMMAND_ARGUMENT, command, argument.get("label"));
            }
            previous = argument;
        }
        return Stream.of("argument", "option")
                .flatMap(element -> command.children(element).stream())
                .flatMap(each -> choices(each).stream())
                .filter(choice -> !choice.matches(CHOICE))
                .findFirst()
                .flatMap(choice -> fault(CommandFault.COMMAND_CHOICE, command, choice));
    }

    private static Optional<Problem> fault(CommandFault fault, Declaration command, String detail) {
        return Optional.of(fault.warning(command.plugin(), command.get("id"), detail));
    }

    /** For a declaration that has no fault. */
    static CommandLine parser(Declaration command) {
        CommandSpec spec = CommandSpec.create().name(command.get("id")).resourceBundle(new OptionTexts(command));
        spec.usageMessage().description(literal(command.text("description"))).sortOptions(false);
        List<Declaration> arguments = command.children("argument");
        for (int i = 0; i < arguments.size(); i++) {
            spec.addPositional(argument(arguments.get(i), i));
        }
        command.children("option").forEach(option -> spec.addOption(option(option)));
        if (spec.args().isEmpty()) {
            spec.parser()
                    .unmatchedOptionsArePositionalParams(true)
                    .stopAtPositional(true)
                    .posixClusteredShortOptionsAllowed(false);
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel("ARGUMENT")
                    .type(String[].class)
                    .build());
        }
        return new CommandLine(spec);
    }

    private static PositionalParamSpec argument(Declaration argument, int index) {
        boolean repeated = is(argument, "repeated");
        return PositionalParamSpec.builder()
                .index(index + (repeated ? "..*" : ""))
                .arity((is(argument, "optional") ? "0" : "1") + (repeated ? "..*" : "..1"))
                .required(!is(argument, "optional"))
                .paramLabel(literal(argument.get("label")))
                .description(description(argument))
                .type(repeated ? valueType(argument).arrayType() : valueType(argument))
                .completionCandidates(choices(argument).isEmpty() ? null : choices(argument))
                .converters(converter(argument))
                .build();
    }

    private static OptionSpec option(Declaration option) {
        OptionSpec.Builder builder = OptionSpec.builder(names(option)).descriptionKey(OptionTexts.key(option));
        return option.get("label").isEmpty()
                ? builder.type(boolean.class).build()
                : builder.paramLabel(literal(option.get("label")))
                        .type(valueType(option))
                        .completionCandidates(choices(option).isEmpty() ? null : choices(option))
                        .converters(converter(option))
                        .build();
    }

    private static String[] names(Declaration option) {
        String name = "--" + option.get("id");
        return option.get("letter").isEmpty() ? new String[] {name} : new String[] {"-" + option.get("letter"), name};
    }

    /** The completion script offers the names of files for a path. */
    private static Class<?> valueType(Declaration value) {
        return is(value, "file") ? Path.class : String.class;
    }

    private static ITypeConverter<?> converter(Declaration value) {
        List<String> choices = choices(value);
        return word -> {
            if (!choices.isEmpty() && !choices.contains(word)) {
                throw new TypeConversionException(Console.TEXTS.get("notAChoice", word, String.join(", ", choices)));
            }
            return is(value, "file") ? Path.of(word) : word;
        };
    }

    private static String description(Declaration value) {
        String choices = choices(value).isEmpty() ? "" : " (" + String.join(", ", choices(value)) + ")";
        return literal(value.text("description") + choices).strip();
    }

    private static List<String> choices(Declaration value) {
        return value.get("choices").isBlank()
                ? List.of()
                : List.of(value.get("choices").strip().split("\\s*,\\s*"));
    }

    private static boolean is(Declaration value, String attribute) {
        return value.get(attribute).equals("true");
    }

    /** Escapes a text, which picocli would otherwise treat as a format string with variables. */
    private static String literal(String text) {
        return text.replace("%", "%%").replace("${", "$${");
    }
}
