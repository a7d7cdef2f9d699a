package dev.lightloom.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private static final List<Integer> NUMBERS =
            IntStream.range(0, 1000).boxed().toList();

    @Test
    void keepsTheOrder() {
        assertThat(Parallel.map(NUMBERS, number -> 999 - number))
                .startsWith(999, 998)
                .endsWith(1, 0);
    }

    @Test
    void throwsTheFirstFailureAsItWasThrown() {
        assertThatThrownBy(() -> Parallel.map(NUMBERS, ParallelTest::refuseFrom400))
                .isExactlyInstanceOf(UsageException.class)
                .hasMessage("400");
        assertThatThrownBy(Parallel.start(() -> refuseFrom400(700))::get)
                .isExactlyInstanceOf(UsageException.class)
                .hasMessage("700");
    }

    private static int refuseFrom400(int number) {
        if (number >= 400) {
            throw new UsageException(Integer.toString(number));
        }
        return number;
    }
}
