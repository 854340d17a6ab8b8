package org.karez.model.property;

/** The values that a number may take. None admits NaN or an infinity. */
public enum Range {
    ANY,
    NON_NEGATIVE,
    POSITIVE,
    ZERO_OR_ONE;

    public boolean admits(double value) {
        return Double.isFinite(value)
                && switch (this) {
                    case ANY -> true;
                    case NON_NEGATIVE -> value >= 0;
                    case POSITIVE -> value > 0;
                    case ZERO_OR_ONE -> value == 0 || value == 1;
                };
    }
}
