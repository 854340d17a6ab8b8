<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="commands" name="Commands" schema="schema/commands.exsd"/>
  <!-- These declare their arguments in their classes, and have their descriptions in messages.properties. -->
  <extension point="org.karez.cli.commands">
    <command id="run" class="org.karez.cli.RunCommand"/>
    <command id="check" class="org.karez.cli.CheckCommand"/>
    <command id="convert" class="org.karez.cli.ConvertCommand"/>
    <command id="build" class="org.karez.cli.BuildCommand"/>
    <command id="repair" class="org.karez.cli.RepairCommand"/>
    <command id="allocate" class="org.karez.cli.AllocateCommand"/>
    <command id="report" class="org.karez.cli.ReportCommand"/>
    <command id="study" class="org.karez.cli.StudyCommand"/>
    <command id="document" class="org.karez.cli.DocumentCommand"/>
    <command id="skeletonise" class="org.karez.cli.SkeletoniseCommand"/>
    <command id="serve" class="org.karez.cli.ServeCommand"/>
    <command id="plugins" class="org.karez.cli.PluginsCommand"/>
    <command id="desktop" class="org.karez.cli.DesktopCommand"/>
    <command id="completion" class="org.karez.cli.CompletionCommand"/>
  </extension>
</plugin>
