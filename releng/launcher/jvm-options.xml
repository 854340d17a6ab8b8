<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads jvm-options.table for the build. -->
<project name="jvm-options" default="argument-files">
  <dirname property="jvm-options.folder" file="${ant.file.jvm-options}"/>

  <!-- Sets a property to the options of the uses that a pattern matches, each between "before" and "after". -->
  <macrodef name="jvm-options">
    <attribute name="property"/>
    <attribute name="uses"/>
    <attribute name="before" default=""/>
    <attribute name="after" default=" "/>
    <sequential>
      <loadfile property="@{property}" srcfile="${jvm-options.folder}/jvm-options.table" encoding="UTF-8">
        <filterchain>
          <linecontainsregexp><regexp pattern="^-\S+ (.* )?(@{uses})\b"/></linecontainsregexp>
          <tokenfilter>
            <filetokenizer/>
            <replaceregex pattern="(\S+) .*\n" replace="@{before}\1@{after}" flags="g"/>
          </tokenfilter>
        </filterchain>
      </loadfile>
    </sequential>
  </macrodef>

  <!-- A pom cannot read the table, so the tests get their options as "java @file". -->
  <target name="argument-files">
    <jvm-options property="tests" uses="tests"/>
    <jvm-options property="workbench" uses="workbench"/>
    <echo file="${karez.jvmOptions}/tests" message="${tests}"/>
    <echo file="${karez.jvmOptions}/workbench" message="${workbench}"/>
  </target>
</project>
