package org.karez.editing.field;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.ProjectSetting;
import org.karez.model.ServiceLimit;
import org.karez.model.units.Quantity;

/** The fields of a project's options, defaults and map dimensions. */
public final class OptionSections {
    private OptionSections() {}

    static List<FieldSection> hydraulics() {
        return List.of(
                FieldSection.of(
                        "units",
                        Literals.HYDRAULIC_OPTIONS__FLOW_UNITS,
                        Literals.HYDRAULIC_OPTIONS__PRESSURE_UNITS,
                        Literals.HYDRAULIC_OPTIONS__HEAD_LOSS_FORMULA,
                        Literals.HYDRAULIC_OPTIONS__SPECIFIC_GRAVITY,
                        Literals.HYDRAULIC_OPTIONS__VISCOSITY),
                FieldSection.of(
                        "demand",
                        Literals.HYDRAULIC_OPTIONS__DEFAULT_PATTERN,
                        Literals.HYDRAULIC_OPTIONS__DEMAND_MULTIPLIER,
                        Literals.HYDRAULIC_OPTIONS__DEMAND_MODEL,
                        Literals.HYDRAULIC_OPTIONS__MINIMUM_PRESSURE,
                        Literals.HYDRAULIC_OPTIONS__REQUIRED_PRESSURE,
                        Literals.HYDRAULIC_OPTIONS__PRESSURE_EXPONENT,
                        Literals.HYDRAULIC_OPTIONS__EMITTER_EXPONENT,
                        Literals.HYDRAULIC_OPTIONS__EMITTER_BACKFLOW),
                FieldSection.of(
                        "convergence",
                        Literals.HYDRAULIC_OPTIONS__TRIALS,
                        Literals.HYDRAULIC_OPTIONS__ACCURACY,
                        Literals.HYDRAULIC_OPTIONS__HEAD_ERROR,
                        Literals.HYDRAULIC_OPTIONS__FLOW_CHANGE,
                        Literals.HYDRAULIC_OPTIONS__CONTINUE_UNBALANCED,
                        Literals.HYDRAULIC_OPTIONS__EXTRA_TRIALS,
                        Literals.HYDRAULIC_OPTIONS__CHECK_FREQUENCY,
                        Literals.HYDRAULIC_OPTIONS__MAXIMUM_CHECK,
                        Literals.HYDRAULIC_OPTIONS__DAMP_LIMIT));
    }

    static List<FieldSection> quality() {
        return List.of(
                FieldSection.of(
                        "quality",
                        Literals.QUALITY_OPTIONS__ANALYSIS,
                        Literals.QUALITY_OPTIONS__CHEMICAL_NAME,
                        Literals.QUALITY_OPTIONS__CHEMICAL_UNITS,
                        Literals.QUALITY_OPTIONS__TRACE_NODE,
                        Literals.QUALITY_OPTIONS__DIFFUSIVITY,
                        Literals.QUALITY_OPTIONS__TOLERANCE),
                FieldSection.of(
                        "reactions",
                        Literals.QUALITY_OPTIONS__BULK_ORDER,
                        Literals.QUALITY_OPTIONS__TANK_ORDER,
                        Literals.QUALITY_OPTIONS__WALL_ORDER,
                        Literals.QUALITY_OPTIONS__BULK_COEFFICIENT,
                        Literals.QUALITY_OPTIONS__WALL_COEFFICIENT,
                        Literals.QUALITY_OPTIONS__LIMITING_CONCENTRATION,
                        Literals.QUALITY_OPTIONS__ROUGHNESS_CORRELATION));
    }

    static List<FieldSection> times() {
        return List.of(FieldSection.of(
                "times",
                Literals.TIME_OPTIONS.getEAttributes().stream()
                        .map(each -> each.equals(Literals.TIME_OPTIONS__START_DATE) ? new StartDateField() : each)
                        .toArray()));
    }

    static List<FieldSection> energy() {
        return List.of(FieldSection.of(
                "energy", Literals.ENERGY_OPTIONS.getEStructuralFeatures().toArray()));
    }

    static List<FieldSection> report() {
        return List.of(FieldSection.of(
                "report",
                new ChoiceField("statusReport", Literals.REPORT_OPTIONS__STATUS),
                Literals.REPORT_OPTIONS__SUMMARY,
                Literals.REPORT_OPTIONS__ENERGY,
                Literals.REPORT_OPTIONS__ALL_NODES,
                Literals.REPORT_OPTIONS__ALL_LINKS,
                Literals.REPORT_OPTIONS__PAGE_SIZE));
    }

    /** The fields of the map's dimensions, on a {@code NetworkMap}. */
    public static List<FieldSection> dimensions() {
        return List.of(
                FieldSection.of(
                        "coordinates",
                        Literals.NETWORK_MAP__UNITS,
                        Literals.NETWORK_MAP__EPSG,
                        flag(ProjectSetting.AUTO_LENGTH)),
                corners("extent", Literals.NETWORK_MAP__LOWER_LEFT, Literals.NETWORK_MAP__UPPER_RIGHT));
    }

    /** The fields of the backdrop, on a {@code NetworkMap}. */
    public static List<FieldSection> backdrop() {
        return List.of(corners(
                "backdrop", Literals.NETWORK_MAP__BACKDROP_LOWER_LEFT, Literals.NETWORK_MAP__BACKDROP_UPPER_RIGHT));
    }

    private static FieldSection corners(String key, EAttribute lowerLeft, EAttribute upperRight) {
        return FieldSection.of(
                key,
                new CoordinateField("lower.x", lowerLeft),
                new CoordinateField("lower.y", lowerLeft),
                new CoordinateField("upper.x", upperRight),
                new CoordinateField("upper.y", upperRight));
    }

    /** The fields of the service limits, on a {@code Network}. */
    public static List<FieldSection> limits() {
        return List.of(FieldSection.of(
                "limits", Stream.of(ServiceLimit.values()).map(LimitField::new).toArray()));
    }

    public static List<FieldSection> prefixes() {
        Stream<Field> prefixes = Stream.of(ProjectSetting.values())
                .filter(setting -> setting.name().endsWith("_PREFIX"))
                .map(setting -> SettingField.text(setting.name(), label(setting), setting.standard()));
        return List.of(FieldSection.of(
                "prefixes",
                Stream.concat(prefixes, Stream.of(whole(ProjectSetting.ID_INCREMENT, 1, 100_000)))
                        .toArray()));
    }

    public static List<FieldSection> sizes() {
        return List.of(FieldSection.of(
                "sizes",
                new DefaultField(ProjectSetting.NEW_ELEVATION, Quantity.LENGTH),
                new DefaultField(ProjectSetting.NEW_TANK_DIAMETER, Quantity.LENGTH),
                new DefaultField(ProjectSetting.NEW_TANK_HEIGHT, Quantity.LENGTH),
                new DefaultField(ProjectSetting.NEW_PIPE_LENGTH, Quantity.LENGTH),
                flag(ProjectSetting.AUTO_LENGTH),
                new DefaultField(ProjectSetting.NEW_PIPE_DIAMETER, Quantity.DIAMETER),
                new DefaultField(ProjectSetting.NEW_ROUGHNESS, Quantity.ROUGHNESS)));
    }

    private static Field flag(ProjectSetting setting) {
        return SettingField.flag(setting.name(), label(setting), setting.standard());
    }

    private static Field whole(ProjectSetting setting, int least, int most) {
        return SettingField.whole(setting.name(), label(setting), setting.standard(), least, most);
    }

    private static String label(ProjectSetting setting) {
        return Field.TEXTS.get(setting.name());
    }
}
