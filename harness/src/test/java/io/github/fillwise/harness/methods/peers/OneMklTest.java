package io.github.fillwise.harness.methods.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OneMklTest {
    @TempDir
    Path oneApi;

    @ParameterizedTest
    @ValueSource(strings = {"lib", "lib/intel64", ""})
    void everyLayoutIsFoundWithWhicheverOpenMpThereIs(String layout) throws IOException {
        Path root = oneApi.resolve("mkl/latest");
        Path folder = Files.createDirectories(root.resolve(layout));
        for (String layer : List.of("intel_lp64", "intel_thread", "gnu_thread", "core")) {
            Files.createFile(folder.resolve("libmkl_" + layer + ".so.2"));
        }
        assertThat(Recipe.ofPardiso(root.toString()).flags())
                .contains(folder.resolve("libmkl_gnu_thread.so.2").toString(), "-lgomp");

        Files.createFile(
                Files.createDirectories(oneApi.resolve("compiler/latest/lib")).resolve("libiomp5.so"));
        assertThat(Recipe.ofPardiso(root.toString()).flags())
                .contains(folder.resolve("libmkl_intel_thread.so.2").toString())
                .doesNotContain("-lgomp");
    }

    @Test
    void aFolderWithoutTheLibrariesIsNamed() {
        assertThatThrownBy(() -> Recipe.ofPardiso(oneApi.toString()))
                .hasMessageContainingAll("MKLROOT", oneApi.toString());
    }
}
