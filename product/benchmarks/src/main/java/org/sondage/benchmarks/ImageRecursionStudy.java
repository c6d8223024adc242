package org.sondage.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.sondage.api.Numbers;
import org.sondage.inversion.direct.internal.recursion.FastCholeskyRecursion;
import org.sondage.inversion.direct.internal.recursion.ImageRecursion;
import org.sondage.inversion.direct.internal.recursion.LevinsonRecursion;
import org.sondage.inversion.direct.internal.recursion.SchurRecursion;
import org.sondage.inversion.direct.internal.recursion.StraightforwardRecursion;

/** The recursions on exact images: their error on 200 layers, and how their time grows from 400 layers to 4000. */
public final class ImageRecursionStudy implements Study {
    private static final int[] SIZES = {400, 860, 1850, 4000};

    private record Method(String id, ImageRecursion recursion) {}

    private double sink;

    @Override
    public void run(Bench bench) {
        for (Method method : List.of(
                new Method("schur", new SchurRecursion()),
                new Method("cholesky", new FastCholeskyRecursion()),
                new Method("levinson", new LevinsonRecursion()),
                new Method("sis", new StraightforwardRecursion()))) {
            bench.report(
                    "`" + method.id + "`, 200 layers from exact images, worst of 20 stacks",
                    worstError(method.recursion),
                    "",
                    "1e-8");
            seconds(method.recursion, SIZES[1]); // Warms the compiler up.
            double[] seconds = Arrays.stream(SIZES)
                    .mapToDouble(size -> seconds(method.recursion, size))
                    .toArray();
            List<String> times = Arrays.stream(seconds)
                    .mapToObj(time -> Numbers.text(1e3 * time, 2))
                    .toList();
            int last = SIZES.length - 1;
            double power = Math.log(seconds[last] / seconds[0]) / Math.log((double) SIZES[last] / SIZES[0]);
            bench.report(
                    "`" + method.id + "`, N = " + Arrays.toString(SIZES),
                    String.join(", ", times) + " ms, as N^" + Numbers.text(power, 3),
                    "N^2");
        }
        if (!Double.isFinite(sink)) {
            throw new IllegalStateException("a recursion returned a resistivity that is not finite");
        }
    }

    private static double worstError(ImageRecursion recursion) {
        double worst = 0;
        for (int seed = 0; seed < 20; seed++) {
            double[] truth = stack(seed, 200, 0.4);
            double[] found = recursion.resistivities(images(truth));
            for (int i = 0; i < truth.length; i++) {
                worst = Math.max(worst, Math.abs(found[i] / truth[i] - 1));
            }
        }
        return worst;
    }

    /** Returns the least time of a run, among batches of about equal work. */
    private double seconds(ImageRecursion recursion, int size) {
        double[] images = images(stack(1, size, 0.05));
        int repeats = 1 + 10_000_000 / (size * size);
        double least = Double.POSITIVE_INFINITY;
        for (int batch = 0; batch < 20; batch++) {
            long start = System.nanoTime();
            for (int i = 0; i < repeats; i++) {
                sink += recursion.resistivities(images)[size - 1];
            }
            least = Math.min(least, (System.nanoTime() - start) / 1e9 / repeats);
        }
        return least;
    }

    /** Returns resistivities that each differ from the one above by up to a step in the logarithm. */
    private static double[] stack(int seed, int count, double step) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] resistivities = new double[count];
        resistivities[0] = 40;
        for (int i = 1; i < count; i++) {
            resistivities[i] = resistivities[i - 1] * Math.exp(random.nextDouble(-step, step));
        }
        return resistivities;
    }

    /** Returns the images as the echoes of an impulse, followed through the stack cell by cell. */
    private static double[] images(double[] resistivities) {
        int count = resistivities.length;
        // The waves that next meet the top of each layer, from above and from below.
        double[] down = new double[count + 1];
        double[] up = new double[count];
        double[] images = new double[count];
        images[0] = resistivities[0];
        down[1] = 1;
        for (int time = 1; time <= 2 * count - 2; time++) {
            if (time % 2 == 0) {
                images[time / 2] = 2 * resistivities[0] * up[0];
                down[1] = up[0];
            }
            for (int top = 2 - time % 2; top < count; top += 2) {
                double k =
                        (resistivities[top] - resistivities[top - 1]) / (resistivities[top] + resistivities[top - 1]);
                up[top - 1] = k * down[top] + (1 - k) * up[top];
                down[top + 1] = (1 + k) * down[top] - k * up[top];
            }
        }
        return images;
    }
}
