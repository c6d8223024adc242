package org.sondage.numerics.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.junit.jupiter.api.Test;

class CholeskyTest {
    @Property(tries = 30, seed = "1")
    void solvesBlockTridiagonalSystemsAsGaussianEliminationDoes(@ForAll long seed) {
        Random random = new Random(seed);
        int[] blocks = random.ints(2 + random.nextInt(5), 1, 5).toArray();
        SymmetricMatrix matrix = SymmetricMatrix.blockTridiagonal(blocks);
        for (int b = 0, offset = 0; b < blocks.length - 1; offset += blocks[b++]) {
            double[][] columns = new double[blocks[b] + blocks[b + 1]][];
            for (int c = 0; c < columns.length; c++) {
                columns[c] = random.doubles(3, -1, 1).toArray();
            }
            matrix.addProducts(offset, columns);
        }
        int size = matrix.size();
        double[] diagonal = random.doubles(size, 0.1, 1).toArray();
        double[][] full = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                full[i][j] = matrix.get(i, j) + (i == j ? diagonal[i] : 0);
            }
        }
        double[] vector = random.doubles(size, -1, 1).toArray();
        double[] expected = new LUDecomposition(new Array2DRowRealMatrix(full))
                .getSolver()
                .solve(new ArrayRealVector(vector))
                .toArray();

        Cholesky cholesky = new Cholesky(matrix);
        assertThat(cholesky.factor(diagonal)).isTrue();
        cholesky.solve(vector);

        assertThat(vector).containsExactly(expected, within(1e-11));
    }

    @Test
    void anInfiniteDiagonalHoldsItsUnknownAtZero() {
        SymmetricMatrix matrix = SymmetricMatrix.dense(2);
        matrix.addProducts(0, new double[][] {{1, 1}, {2, 0}});
        Cholesky cholesky = new Cholesky(matrix);
        double[] vector = {5, 8};

        cholesky.factor(new double[] {Double.POSITIVE_INFINITY, 0});
        cholesky.solve(vector);

        assertThat(vector).containsExactly(new double[] {0, 2}, within(1e-15));
    }

    @Test
    void tellsOfAMatrixThatIsNotPositiveDefinite() {
        SymmetricMatrix matrix = SymmetricMatrix.dense(2);
        matrix.add(0, 1, 2);

        assertThat(new Cholesky(matrix).factor(new double[] {1, 1})).isFalse();
        assertThat(new Cholesky(matrix).factor(new double[] {3, 3})).isTrue();
    }
}
