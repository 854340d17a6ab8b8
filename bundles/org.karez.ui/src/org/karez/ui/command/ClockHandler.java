package org.karez.ui.command;

import java.util.Map;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.karez.model.TimeSteps;
import org.karez.ui.desk.Clock;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.Preference;

/** The commands that move the time on show. */
public final class ClockHandler extends NamedHandler implements IElementUpdater {
    private static final String PACE = "pace";

    @Override
    protected Runnable action(String command, Document document) {
        if (command.startsWith(PACE)) {
            return () -> {
                Preference.ANIMATION_PACE.set(command.substring(PACE.length()));
                Commands.refresh("clock.pace0", "clock.pace1", "clock.pace2");
            };
        }
        if (document == null || document.clock().results().isEmpty()) {
            return null;
        }
        Clock clock = document.clock();
        return switch (command) {
            case "play" -> () -> clock.play(clock.direction() == 0 ? 1 : 0);
            case "next" -> () -> clock.step(1);
            case "previous" -> () -> clock.step(-1);
            default -> () -> clock.step(-TimeSteps.MOST_PERIODS);
        };
    }

    @Override
    @SuppressWarnings("rawtypes") // The platform declares it so.
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(name().equals(PACE + Preference.ANIMATION_PACE.whole()));
    }
}
