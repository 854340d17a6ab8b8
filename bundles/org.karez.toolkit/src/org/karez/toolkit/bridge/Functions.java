package org.karez.toolkit.bridge;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.karez.toolkit.Toolkit;

/** The methods that C has asked for, by number. */
final class Functions {
    /**
     * A method, and how to call it.
     *
     * @param topic gives its object from a toolkit; null for a method of the bridge
     * @param inputs a letter for each parameter
     */
    record Function(Method topic, Method method, String inputs) {}

    /** The accessors of a record. */
    static final ClassValue<List<Method>> PARTS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
        }
    };

    private static final List<Function> ALL = new CopyOnWriteArrayList<>();

    private Functions() {}

    static Function get(int number) {
        return ALL.get(number);
    }

    static synchronized int resolve(String name) {
        String[] parts = name.split("[.:]", -1);
        Method topic = parts[0].isEmpty() ? null : named(Toolkit.class, parts[0]);
        ALL.add(new Function(topic, named(topic == null ? Bridge.class : topic.getReturnType(), parts[1]), parts[2]));
        return ALL.size() - 1;
    }

    private static Method named(Class<?> owner, String name) {
        for (Method method : owner.getMethods()) {
            if (method.getName().equals(name)) {
                return method;
            }
        }
        throw new IllegalArgumentException(name);
    }
}
