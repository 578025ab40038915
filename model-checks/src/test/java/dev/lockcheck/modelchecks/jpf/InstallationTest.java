package dev.lockcheck.modelchecks.jpf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
  @TempDir Path home;
  private final Properties system = new Properties();
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void pretendToRunOnJava17() throws IOException {
    system.setProperty("user.home", home.toString());
    system.setProperty("java.home", java("17.0.9").toString());
  }

  @Test
  void theOptionBeatsTheVariableWhichBeatsTheSiteFile() throws Exception {
    Files.writeString(
        Files.createDirectory(home.resolve(".jpf")).resolve("site.properties"),
        "projects = ${user.home}\njpf-core = ${projects}/site \n");
    Path site = jpf("site", 61);
    assertThat(find().home()).isEqualTo(site);
    environment.put("JPF_HOME", jpf("variable", 61).toString());
    assertThat(find().home()).hasFileName("variable");
    system.setProperty("lockcheck.jpf.home", jpf("option", 61).toString());
    assertThat(find().home()).hasFileName("option");
  }

  @Test
  void absenceLinksToTheGuide() {
    assertThatThrownBy(this::find).hasMessageContainingAll("is not installed", Installation.GUIDE);
  }

  @Test
  void anUnbuiltOrOlderJpfIsRefused() throws IOException {
    environment.put("JPF_HOME", home.toString());
    assertThatThrownBy(this::find).hasMessageContaining("has no jpf.properties");
    environment.put("JPF_HOME", jpf("master", 55).toString());
    assertThatThrownBy(this::find).hasMessageContainingAll("not built for Java 17", "java-17");
  }

  @Test
  void aNewerJavaLooksBesideItselfFor17() throws Exception {
    environment.put("JPF_HOME", jpf("jpf", 61).toString());
    system.setProperty("java.home", java("25").toString());
    assertThat(find().javaHome()).hasFileName("17.0.9");
  }

  @Test
  void aNamedJavaMustBe17() throws IOException {
    environment.put("JPF_HOME", jpf("jpf", 61).toString());
    environment.put("JPF_JAVA_HOME", java("21.0.17").toString());
    assertThatThrownBy(this::find).hasMessageContainingAll("only on Java 17", "21.0.17 is not one");
  }

  private Installation find() throws Installation.Unavailable {
    return Installation.find(system, environment);
  }

  private Path java(String version) throws IOException {
    Path java = home.resolve("jvm").resolve(version);
    Files.createDirectories(java.resolve("bin"));
    Files.writeString(java.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    return java;
  }

  private Path jpf(String name, int classVersion) throws IOException {
    Path build = Files.createDirectories(home.resolve(name).resolve("build"));
    Files.createFile(build.resolveSibling("jpf.properties"));
    Files.createFile(build.resolve("jpf-classes.jar"));
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(build.resolve("jpf.jar")))) {
      jar.putNextEntry(new ZipEntry("gov/nasa/jpf/JPF.class"));
      jar.write(ByteBuffer.allocate(8).putInt(0xCAFEBABE).putInt(classVersion).array());
    }
    return build.getParent();
  }
}
