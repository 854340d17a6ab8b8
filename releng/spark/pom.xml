<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.karez</groupId>
    <artifactId>karez</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>spark</artifactId>

  <dependencies>
    <dependency>
      <!-- Only for the order of the build: its launcher has all of the engine's jars. -->
      <groupId>org.karez</groupId>
      <artifactId>org.karez.cli</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.karez</groupId>
      <artifactId>org.karez.studies</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.karez</groupId>
      <artifactId>org.karez.model</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <resources>
      <resource><directory>src</directory><includes><include>**/*.properties</include></includes></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/spark/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The folder is laid out as a home of Spark, so that a local cluster can start executors from it. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>module</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <copy file="target/${project.build.finalName}.jar" tofile="target/spark/org.karez.spark.jar"/>
                <zip destfile="target/karez-spark.zip" basedir="target" includes="spark/" compress="false"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
