package plateau.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.physics.result.Estimate;

class NotationTest {
    @ParameterizedTest
    @CsvSource({
        "0.473283, 0.000123, 0.47328(12)",
        "1.1073301, 0.00001, 1.107330(10)",
        "0.5, 0.0996, 0.50(10)",
        "116.72, 1.5, 116.7(1.5)",
        "116.72, 25, 117(25)",
        "123456, 2345, 1.235(23)e5",
        "2.5e-7, 1.2e-8, 2.50(12)e-7",
        "-0.0012, 0.034, -0.001(34)",
        "-0.0000001, 0.034, 0.000(34)",
        "0, 3e-7, 0.0(3.0)e-7",
        "3e50, 2e49, 3.00(20)e50",
        "0.25, 0, 0.25",
        "0.123456789, NaN, 0.1234568",
        "4.9e50, Infinity, 4.9e50",
        "NaN, NaN, -"
    })
    void showsTheValueToTheSecondDigitOfItsError(double value, double error, String expected) {
        assertThat(Notation.of(new Estimate(value, error))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "1.66666666667, 2, 1.667",
        "3.297848, 3.3, 3.297848",
        "1.66666666667, 1.66674, 1.66667",
        "1073741824, 1, 1073741824"
    })
    void aLabelIsShortButDistinct(double value, double other, String expected) {
        assertThat(Notation.label(value, new double[] {value, other})).isEqualTo(expected);
    }
}
