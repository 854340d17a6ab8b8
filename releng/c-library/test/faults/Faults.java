package faults;

import org.karez.model.component.Controller;
import org.karez.model.component.Site;

/** A component that controls nothing, and causes each kind of fault that Java recovers from by a signal. */
public final class Faults implements Controller {
    private int[] absent;
    private int zero;
    private volatile boolean collected;

    @Override
    public void start(Site site) {
        expect(NullPointerException.class, () -> absent[0]++);
        expect(ArithmeticException.class, () -> zero = 1 / zero);
        expect(StackOverflowError.class, () -> depth(0));
        // The collector has to stop the loop below, which is compiled by then.
        Thread.ofPlatform().start(() -> {
            System.gc();
            System.gc();
            collected = true;
        });
        while (!collected) {
            Thread.onSpinWait();
        }
    }

    private static int depth(int above) {
        return depth(above + 1) + 1;
    }

    private static void expect(Class<? extends Throwable> kind, Runnable fault) {
        try {
            fault.run();
        } catch (RuntimeException | StackOverflowError e) {
            if (kind.isInstance(e)) {
                return;
            }
        }
        throw new AssertionError("No " + kind.getSimpleName());
    }

    @Override
    public void control() {}
}
