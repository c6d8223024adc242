package org.sondage.inversion.direct.internal;

import org.junit.jupiter.api.Nested;
import org.sondage.api.Settings;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.forward.filter.internal.FilterForwardModel;
import org.sondage.testkit.junit.InversionContractTest;

class DirectContractsTest {
    abstract static class Contract extends InversionContractTest {
        private final Inversion inversion;

        Contract(Inversion inversion) {
            this.inversion = inversion;
        }

        @Override
        protected Inversion provider() {
            return inversion;
        }

        /** Few open choices keep two hundred inversions quick; the other tests leave them all open. */
        @Override
        protected Settings settings() {
            return Settings.none()
                    .with("regularisation", inversion instanceof CoenYuInversion ? "0.001" : "0.8")
                    .with("degree", "8")
                    .with("reach", "2")
                    .with("window", "1.6")
                    .with("damping", "0.1")
                    .only(inversion.settings());
        }

        @Override
        protected ForwardModel forwardModel() {
            return new FilterForwardModel();
        }
    }

    @Nested
    class CoenYu extends Contract {
        CoenYu() {
            super(new CoenYuInversion());
        }
    }

    @Nested
    class Straightforward extends Contract {
        Straightforward() {
            super(new StraightforwardInversion());
        }
    }

    @Nested
    class Schur extends Contract {
        Schur() {
            super(new SchurInversion());
        }
    }

    @Nested
    class Cholesky extends Contract {
        Cholesky() {
            super(new CholeskyInversion());
        }
    }

    @Nested
    class Levinson extends Contract {
        Levinson() {
            super(new LevinsonInversion());
        }
    }

    @Nested
    class KunetzRocroi extends Contract {
        KunetzRocroi() {
            super(new KunetzRocroiInversion());
        }
    }

    @Nested
    class Pekeris extends Contract {
        Pekeris() {
            super(new PekerisInversion());
        }
    }

    @Nested
    class Koefoed extends Contract {
        Koefoed() {
            super(new KoefoedInversion());
        }
    }

    @Nested
    class Riccati extends Contract {
        Riccati() {
            super(new RiccatiInversion());
        }
    }

    @Nested
    class Perturbation extends Contract {
        Perturbation() {
            super(new PerturbationInversion());
        }
    }
}
