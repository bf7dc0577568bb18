package org.laneshare.longitudinal;

/** c0 + c1 t + c2 t² + c3 t³. */
record Cubic(double c0, double c1, double c2, double c3) {
    static final Cubic ZERO = new Cubic(0, 0, 0, 0);

    double at(double t) {
        return c0 + t * (c1 + t * (c2 + t * c3));
    }

    double slope(double t) {
        return c1 + t * (2 * c2 + 3 * t * c3);
    }

    /** The integral from 0 to t. */
    double area(double t) {
        return t * (c0 + t * (c1 / 2 + t * (c2 / 3 + t * c3 / 4)));
    }

    /** The same curve with its origin moved to t. */
    Cubic from(double t) {
        return new Cubic(at(t), slope(t), c2 + 3 * t * c3, c3);
    }

    Cubic times(double factor) {
        return new Cubic(factor * c0, factor * c1, factor * c2, factor * c3);
    }

    Cubic plus(double level, double slope) {
        return new Cubic(c0 + level, c1 + slope, c2, c3);
    }

    /** False only if it runs one way from 0 to t: neither its slope nor its curvature changes sign. */
    boolean mayTurnWithin(double t) {
        return c1 * slope(t) < 0 || c2 * (c2 + 3 * t * c3) < 0;
    }

    /** False only if its slope never falls through zero between 0 and t. */
    boolean mayPeakWithin(double t) {
        return (c1 > 0 && slope(t) < 0) || c2 * (c2 + 3 * t * c3) < 0;
    }

    /** Where it has its local maximum; not a finite number if it has none. */
    double top() {
        return turn(-1);
    }

    /** Likewise for its local minimum. */
    double bottom() {
        return turn(1);
    }

    /** Of the two forms of the root, the one that subtracts nothing. */
    private double turn(int curvature) {
        double root = curvature * Math.sqrt(c2 * c2 - 3 * c3 * c1);
        return root * c2 > 0 ? -c1 / (c2 + root) : (root - c2) / (3 * c3);
    }

    /** The root between two points at which the signs differ. */
    double root(double from, double to) {
        double low = from;
        double high = to;
        boolean rising = at(from) < 0;
        while (high - low > 1e-10) {
            double middle = (low + high) / 2;
            if (at(middle) < 0 == rising) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
