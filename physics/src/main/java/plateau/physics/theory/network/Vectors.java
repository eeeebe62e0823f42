package plateau.physics.theory.network;

import java.util.Arrays;

/** Arithmetic on long vectors, in place and in a fixed order. */
final class Vectors {
    private Vectors() {}

    static double[] filled(int length, double value) {
        double[] vector = new double[length];
        Arrays.fill(vector, value);
        return vector;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double mean(double[] vector) {
        double sum = 0;
        for (double value : vector) {
            sum += value;
        }
        return sum / vector.length;
    }

    static void addMultiple(double[] target, double multiple, double[] vector) {
        for (int i = 0; i < target.length; i++) {
            target[i] += multiple * vector[i];
        }
    }

    static void scale(double[] vector, double factor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
    }
}
