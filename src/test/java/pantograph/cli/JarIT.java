package pantograph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** The jar holds only some files of its libraries, which no test of the classes can notice. */
class JarIT {
    @Test
    void theJarHasEveryBrandThatTheLibraryOffers() throws IOException {
        List<String> brands = Files.readAllLines(Path.of("src/main/resources/pantograph/stencil/cloud.txt")).stream()
                .filter(line -> line.startsWith("simple/"))
                .map(line -> line.substring("simple/".length(), line.indexOf(' ')) + ".svg")
                .toList();
        try (JarFile jar = new JarFile("target/pantograph.jar")) {
            assertThat(jar.stream()
                            .map(entry -> entry.getName().replaceFirst(".*simple-icons/.*/icons/", ""))
                            .filter(name -> name.matches("\\w+\\.svg")))
                    .hasSizeGreaterThan(50)
                    .containsExactlyInAnyOrderElementsOf(brands);
        }
    }
}
