package plateau.app.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvNumberTest {
    @ParameterizedTest
    @CsvSource({
        "0.30000000000000004, 0.3",
        "-0.0, 0",
        "1073741824, 1073741824",
        "1000, 1000",
        "0.9999999999999, 1",
        "-1.23456789012345, -1.23456789012",
        "0.0001, 0.0001",
        "0.00001234, 1.234e-5",
        "2e23, 2e23",
        "4.9e-324, 4.94065645841e-324",
        "NaN, ''",
        "-Infinity, ''"
    })
    void hasOneFormForEachValue(double value, String expected) {
        assertThat(CsvNumber.of(value)).isEqualTo(expected);
    }

    @Test
    void keepsTwelveDigitsAtEveryMagnitude() {
        Random random = new Random(1);
        for (int exponent = -307; exponent <= 307; exponent++) {
            double value = (1 + 9 * random.nextDouble()) * Math.pow(10, exponent);
            assertThat(Double.parseDouble(CsvNumber.of(value)) / value).isCloseTo(1, within(5.1e-12));
        }
    }
}
