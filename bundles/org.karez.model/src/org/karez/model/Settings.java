package org.karez.model;

import java.util.Optional;
import org.karez.model.extension.Internal;

/** Reads and writes a project's {@link Setting}s. */
@Internal
public final class Settings {
    private Settings() {}

    public static Optional<String> get(Network network, String key) {
        return find(network, key).map(Setting::getValue);
    }

    /** Sets a value, or removes the setting if the value is null. */
    public static void set(Network network, String key, String value) {
        Setting setting = find(network, key).orElseGet(KarezFactory.eINSTANCE::createSetting);
        if (value == null) {
            network.getSettings().remove(setting);
        } else if (!value.equals(setting.getValue())) {
            setting.setKey(key);
            setting.setValue(value);
            network.getSettings().add(setting);
        }
    }

    private static Optional<Setting> find(Network network, String key) {
        return network.getSettings().stream()
                .filter(setting -> key.equals(setting.getKey()))
                .findFirst();
    }
}
