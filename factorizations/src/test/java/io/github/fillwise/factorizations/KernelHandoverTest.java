package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class KernelHandoverTest {
    @Test
    @Timeout(60)
    void aLargeMatrixGetsCholeskyTheBestKernelWithoutAnyJob() throws InterruptedException {
        Kernels.anticipateCholesky(Integer.MAX_VALUE);
        while (Kernels.currentForCholesky() != Kernels.best()) {
            Thread.sleep(10);
        }
        Kernels.awaitWarm();
        assertThat(Kernels.current()).isSameAs(Kernels.best());
    }
}
