<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
  </formats>

  <!-- All jars share lib/. The *.classpath files there say which of them each part needs. -->
  <moduleSets>
    <moduleSet>
      <useAllReactorProjects>true</useAllReactorProjects>
      <includes>
        <include>dev.unreel:*:jar:*</include>
      </includes>
      <sources>
        <includeModuleDirectory>false</includeModuleDirectory>
        <fileSets>
          <fileSet>
            <directory>target/release</directory>
            <outputDirectory>lib</outputDirectory>
          </fileSet>
        </fileSets>
      </sources>
      <binaries>
        <excludes>
          <exclude>dev.unreel:unreel-cli</exclude>
        </excludes>
        <outputDirectory>lib</outputDirectory>
        <includeDependencies>false</includeDependencies>
        <unpack>false</unpack>
      </binaries>
    </moduleSet>
  </moduleSets>

  <files>
    <file>
      <source>${project.basedir}/../bin/unreel</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.basedir}/../cli/target/unreel-cli-${project.version}.jar</source>
      <outputDirectory>lib</outputDirectory>
      <destName>unreel.jar</destName>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>extras/dataflow/flex-template.json</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
