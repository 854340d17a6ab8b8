package org.karez.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.karez.cli.command.Subcommand;
import org.karez.extension.Declaration;
import org.karez.extension.Extensions;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** The subcommands of all plug-ins. Karez's own come first, and of two with one ID the first counts. */
final class CommandRegistry {
    private final Map<String, DeclaredCommand> sound = new LinkedHashMap<>();
    private final Map<String, Problem> leftOut = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    CommandRegistry() {
        List<Declaration> declared = Extensions.of("org.karez.cli.commands", "command");
        declared.stream()
                .map(DeclaredCommand::new)
                .sorted(Comparator.comparing(command -> !command.isBuiltin()))
                .forEach(this::add);
    }

    private void add(DeclaredCommand command) {
        DeclaredCommand rival = sound.get(command.id());
        Optional<Problem> fault = rival == null
                ? CommandSyntax.fault(command.declaration())
                : Optional.of(CommandFault.COMMAND_TAKEN.warning(command.plugin(), command.id(), rival.plugin()));
        if (fault.isEmpty()) {
            sound.put(command.id(), command);
        } else {
            problems.add(fault.get());
            leftOut.putIfAbsent(command.id(), fault.get());
        }
    }

    List<DeclaredCommand> all() {
        return List.copyOf(sound.values());
    }

    Optional<DeclaredCommand> named(String id) {
        return Optional.ofNullable(sound.get(id));
    }

    /** Why there is no command with an ID, if a plug-in declares one. */
    Optional<Problem> whyLeftOut(String id) {
        return sound.containsKey(id) ? Optional.empty() : Optional.ofNullable(leftOut.get(id));
    }

    /** A warning for each command that is left out, and for each whose class cannot be made. */
    List<Problem> problems() {
        List<Problem> all = new ArrayList<>(problems);
        for (DeclaredCommand command : sound.values()) {
            try {
                command.declaration().create("class", Subcommand.class);
            } catch (ProblemException e) {
                all.add(CommandFault.COMMAND_CLASS.warning(
                        command.plugin(), command.id(), command.declaration().get("class"), e.getCause()));
            }
        }
        return all;
    }
}
