package org.sondage.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SettingTest {
    private enum FrontEnd {
        MINIMUM_NORM,
        SPECTRUM
    }

    private static final Setting<Double> DEPTH =
            Setting.number("depth", "how deep").withUnit("m").withRange(1, 500);
    private static final Setting<Double> ERROR = Setting.fraction("error", "the noise");
    private static final Provider METHOD = new Provider() {
        @Override
        public String id() {
            return "mine";
        }

        @Override
        public String summary() {
            return "a method";
        }

        @Override
        public List<Setting<?>> settings() {
            return List.of(DEPTH, ERROR);
        }
    };

    @Test
    void aRefusalNamesTheValueAndWhatIsAllowed() {
        assertThatThrownBy(() -> DEPTH.parse("900")).hasMessage("depth must be a number from 1 to 500 m, not '900'");
        for (String text : List.of("NaN", "1e999", "5d", "0x10", "1,5", "")) {
            assertThatThrownBy(() -> DEPTH.parse(text)).isInstanceOf(InputException.class);
        }
        assertThatThrownBy(() -> Setting.integer("cells", "").parse("2.5")).hasMessageContaining("whole number");
    }

    @Test
    void aFractionIsAPercentageOrBelowOneAndNeverGuessed() {
        assertThat(ERROR.parse("3%")).isEqualTo(0.03);
        assertThat(ERROR.parse("0.03")).isEqualTo(0.03);
        assertThatThrownBy(() -> ERROR.parse("3")).hasMessageContaining("such as 3%");
    }

    @Test
    void choicesAreWordsWithHyphens() {
        Setting<FrontEnd> frontEnd =
                Setting.choice("front-end", "", FrontEnd.class).withDefault(FrontEnd.SPECTRUM);
        assertThat(frontEnd.choices()).containsExactly("minimum-norm", "spectrum");
        assertThat(Settings.none().get(frontEnd)).isEqualTo(FrontEnd.SPECTRUM);
        assertThat(Settings.none().with("front-end", "Minimum-Norm").get(frontEnd))
                .isEqualTo(FrontEnd.MINIMUM_NORM);
    }

    @Test
    void anUnknownKeyListsTheKnownOnes() {
        assertThatThrownBy(() -> Settings.none().with("dept", "5").validateFor(METHOD))
                .hasMessage("mine has no setting 'dept'; its settings are depth, error");
    }

    @Property(seed = "1")
    void aNumberReadsBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(new SplittableRandom(bits).nextLong());
        if (Double.isFinite(value)) {
            Setting<Double> any = Setting.number("any", "");
            assertThat(any.parse(any.format(value))).isEqualTo(value);
        }
    }

    @Test
    void numbersForPeopleArePlain() {
        assertThat(Numbers.text(1234.5, 3)).isEqualTo("1230");
        assertThat(Numbers.text(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(Numbers.text(2.5e-9)).isEqualTo("2.5e-9");
        assertThat(Numbers.text(0)).isEqualTo("0");
    }
}
