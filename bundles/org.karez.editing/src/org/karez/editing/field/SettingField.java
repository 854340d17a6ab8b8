package org.karez.editing.field;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.io.text.Decimals;
import org.karez.io.text.TypedNumbers;
import org.karez.model.Settings;
import org.karez.model.text.Numbers;

/** One of a project's settings, whatever object it is asked about. Flags and choices are kept as in ProjectSetting. */
public final class SettingField extends Field {
    private final String standard;
    private final List<String> choices;
    private final int least;
    private final int most;

    private SettingField(String key, String label, Style style, String standard, List<String> choices, int... limits) {
        super(key, label, style);
        this.standard = standard;
        this.choices = choices;
        least = limits.length == 0 ? 0 : limits[0];
        most = limits.length == 0 ? 0 : limits[1];
    }

    public static Field text(String key, String label, String standard) {
        return new SettingField(key, label, Style.TEXT, standard, List.of());
    }

    public static Field flag(String key, String label, String standard) {
        return new SettingField(key, label, Style.FLAG, standard, noAndYes());
    }

    /** A choice, which is stored as its index. */
    public static Field choice(String key, String label, String standard, List<String> choices) {
        return new SettingField(key, label, Style.CHOICE, standard, choices);
    }

    public static Field whole(String key, String label, String standard, int least, int most) {
        return new SettingField(key, label, Style.NUMBER, standard, List.of(), least, most);
    }

    /** Any number, or a blank. */
    public static Field number(String key, String label) {
        return new SettingField(key, label, Style.NUMBER, "", List.of());
    }

    @Override
    public List<String> choices() {
        return choices;
    }

    @Override
    public Object value(Draft draft, EObject object) {
        String kept = Settings.get(draft.network(), key()).orElse(standard);
        return switch (style()) {
            case FLAG -> choices.get(Boolean.parseBoolean(kept) ? 1 : 0);
            case CHOICE -> choices.get(Math.clamp((int) Decimals.parse(kept), 0, choices.size() - 1));
            default -> kept;
        };
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        String kept = switch (style()) {
            case FLAG -> String.valueOf(choose(text) == 1);
            case CHOICE -> String.valueOf(choose(text));
            case NUMBER -> text.isEmpty() ? standard : whole(text);
            default -> text;
        };
        if (key().endsWith("_PREFIX") && text.matches("\\[.*|.*[;\"].*")) {
            throw refusal(FieldFault.BAD_CHARACTER, text);
        }
        return () -> Settings.set(draft.network(), key(), kept.equals(standard) ? null : kept);
    }

    private String whole(String text) {
        double number = TypedNumbers.parse(label(), text);
        if (least < most && (number != (int) number || number < least || number > most)) {
            throw refusal(FieldFault.NOT_BETWEEN, text, TEXTS.get("between", least, most));
        }
        return Numbers.plain(number);
    }
}
