<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.cli.commands">
    <command id="echo" description="Echoes 100% of ${user.home}." class="org.karez.cli.VendorCommands">
      <argument label="FIRST" file="true" description="The first word."/>
      <argument label="MORE" optional="true" repeated="true"/>
      <option id="side" letter="s" label="SIDE" choices="left, right" description="Which side."/>
      <option id="force" description="The vendor's own force."/>
    </command>
    <command id="raw" class="org.karez.cli.VendorCommands"/>
    <command id="check" class="org.karez.cli.VendorCommands"/>
    <command id="echo" class="second.Echo"/>
    <command id="Two words" class="org.karez.cli.VendorCommands"/>
    <command id="classless"/>
    <command id="lost" class="com.example.Lost"/>
    <command id="alien" class="java.lang.Object"/>
    <command id="helper" class="org.karez.cli.VendorCommands"><option id="host" letter="h" label="HOST"/></command>
    <command id="disorder" class="org.karez.cli.VendorCommands">
      <argument label="A" optional="true"/>
      <argument label="B"/>
    </command>
    <command id="spaced" class="org.karez.cli.VendorCommands"><option id="kind" label="KIND" choices="a b, c"/></command>
  </extension>
  <extension point="org.karez.simulation.variables">
    <variable id="valve-age" label="Age" on="valve" result="false" class="org.karez.cli.ValveAge"/>
  </extension>
</plugin>
