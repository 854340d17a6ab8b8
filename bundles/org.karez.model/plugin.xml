<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="components" name="Components" schema="schema/components.exsd"/>
  <extension point="org.karez.extension.host">
    <host class="org.karez.model.extension.PluginProblems"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:karez:model:1" class="org.karez.model.KarezPackage" genModel="model/karez.genmodel"/>
  </extension>
  <extension-point id="checks" name="Checks" schema="schema/checks.exsd"/>
  <extension point="org.karez.model.checks">
    <check id="size" class="org.karez.model.check.SizeCheck" when="always"/>
    <check id="id" class="org.karez.model.check.IdCheck" when="always"/>
    <check id="range" class="org.karez.model.check.RangeCheck" when="always"/>
    <check id="link-ends" class="org.karez.model.check.LinkEndsCheck" when="always"/>
    <check id="connection" class="org.karez.model.check.ConnectionCheck" when="always"/>
    <check id="tank" class="org.karez.model.check.TankCheck" when="always"/>
    <check id="pump" class="org.karez.model.check.PumpCheck" when="always"/>
    <check id="valve" class="org.karez.model.check.ValveCheck" when="always"/>
    <check id="valve-pair" class="org.karez.model.check.ValvePairCheck" when="always"/>
    <check id="pattern" class="org.karez.model.check.PatternCheck" when="always"/>
    <check id="curve" class="org.karez.model.check.CurveCheck" when="always"/>
    <check id="action" class="org.karez.model.check.ActionCheck" when="always"/>
    <check id="rule" class="org.karez.model.check.RuleCheck" when="always"/>
    <check id="options" class="org.karez.model.check.OptionsCheck" when="always"/>
    <check id="duration" class="org.karez.model.check.DurationCheck" when="always"/>
    <check id="component" class="org.karez.model.check.ComponentCheck" when="always"/>
    <check id="physics" class="org.karez.model.check.PhysicsCheck" when="always"/>
    <check id="pipe-size" class="org.karez.model.check.PipeSizeCheck" when="always"/>
    <check id="magnitude" class="org.karez.model.check.MagnitudeCheck" when="always"/>
    <check id="direction" class="org.karez.model.check.DirectionCheck" when="always"/>
    <check id="control-effect" class="org.karez.model.check.ControlEffectCheck" when="always"/>
    <check id="rule-effect" class="org.karez.model.check.RuleEffectCheck" when="always"/>
    <check id="unused-value" class="org.karez.model.check.UnusedValueCheck" when="always"/>
    <check id="closed-off" class="org.karez.model.check.ClosedOffCheck"/>
    <check id="duplicate-pipe" class="org.karez.model.check.DuplicatePipeCheck"/>
    <check id="isolation-valve" class="org.karez.model.topology.IsolationValveCheck"/>
    <check id="placement" class="org.karez.model.check.PlacementCheck"/>
    <check id="attribute" class="org.karez.model.check.AttributeCheck"/>
  </extension>
</plugin>
