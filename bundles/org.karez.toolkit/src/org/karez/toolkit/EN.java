package org.karez.toolkit;

/** EPANET's constants: {@code EN.PRESSURE} is its {@code EN_PRESSURE}. The C header is made from this file. */
public final class EN {
    public static final double MISSING = -1e10;
    public static final double SET_CLOSED = -1e10;
    public static final double SET_OPEN = 1e10;
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    // SizeLimits: the longest ID and the longest message, in bytes.
    public static final int MAXID = 31;
    public static final int MAXMSG = 255;

    // NodeProperty: what a node has.
    public static final int ELEVATION = 0;
    public static final int BASEDEMAND = 1;
    public static final int PATTERN = 2;
    public static final int EMITTER = 3;
    public static final int INITQUAL = 4;
    public static final int SOURCEQUAL = 5;
    public static final int SOURCEPAT = 6;
    public static final int SOURCETYPE = 7;
    public static final int TANKLEVEL = 8;
    public static final int DEMAND = 9;
    public static final int HEAD = 10;
    public static final int PRESSURE = 11;
    public static final int QUALITY = 12;
    public static final int SOURCEMASS = 13;
    public static final int INITVOLUME = 14;
    public static final int MIXMODEL = 15;
    public static final int MIXZONEVOL = 16;
    public static final int TANKDIAM = 17;
    public static final int MINVOLUME = 18;
    public static final int VOLCURVE = 19;
    public static final int MINLEVEL = 20;
    public static final int MAXLEVEL = 21;
    public static final int MIXFRACTION = 22;
    public static final int TANK_KBULK = 23;
    public static final int TANKVOLUME = 24;
    public static final int MAXVOLUME = 25;
    public static final int CANOVERFLOW = 26;
    public static final int DEMANDDEFICIT = 27;
    public static final int NODE_INCONTROL = 28;
    public static final int EMITTERFLOW = 29;
    public static final int LEAKAGEFLOW = 30;
    public static final int DEMANDFLOW = 31;
    public static final int FULLDEMAND = 32;

    // LinkProperty: what a link has.
    public static final int DIAMETER = 0;
    public static final int LENGTH = 1;
    public static final int ROUGHNESS = 2;
    public static final int MINORLOSS = 3;
    public static final int INITSTATUS = 4;
    public static final int INITSETTING = 5;
    public static final int KBULK = 6;
    public static final int KWALL = 7;
    public static final int FLOW = 8;
    public static final int VELOCITY = 9;
    public static final int HEADLOSS = 10;
    public static final int STATUS = 11;
    public static final int SETTING = 12;
    public static final int ENERGY = 13;
    public static final int LINKQUAL = 14;
    public static final int LINKPATTERN = 15;
    public static final int PUMP_STATE = 16;
    public static final int PUMP_EFFIC = 17;
    public static final int PUMP_POWER = 18;
    public static final int PUMP_HCURVE = 19;
    public static final int PUMP_ECURVE = 20;
    public static final int PUMP_ECOST = 21;
    public static final int PUMP_EPAT = 22;
    public static final int LINK_INCONTROL = 23;
    public static final int GPV_CURVE = 24;
    public static final int PCV_CURVE = 25;
    public static final int LEAK_AREA = 26;
    public static final int LEAK_EXPAN = 27;
    public static final int LINK_LEAKAGE = 28;
    public static final int VALVE_TYPE = 29;

    // TimeParameter: times, in seconds.
    public static final int DURATION = 0;
    public static final int HYDSTEP = 1;
    public static final int QUALSTEP = 2;
    public static final int PATTERNSTEP = 3;
    public static final int PATTERNSTART = 4;
    public static final int REPORTSTEP = 5;
    public static final int REPORTSTART = 6;
    public static final int RULESTEP = 7;
    public static final int STATISTIC = 8;
    public static final int PERIODS = 9;
    public static final int STARTTIME = 10;
    public static final int HTIME = 11;
    public static final int QTIME = 12;
    public static final int HALTFLAG = 13;
    public static final int NEXTEVENT = 14;
    public static final int NEXTEVENTTANK = 15;

    // TimestepEvent: what ends a step.
    public static final int STEP_REPORT = 0;
    public static final int STEP_HYD = 1;
    public static final int STEP_WQ = 2;
    public static final int STEP_TANKEVENT = 3;
    public static final int STEP_CONTROLEVENT = 4;

    // AnalysisStatistic: statistics of the last solution.
    public static final int ITERATIONS = 0;
    public static final int RELATIVEERROR = 1;
    public static final int MAXHEADERROR = 2;
    public static final int MAXFLOWCHANGE = 3;
    public static final int MASSBALANCE = 4;
    public static final int DEFICIENTNODES = 5;
    public static final int DEMANDREDUCTION = 6;
    public static final int LEAKAGELOSS = 7;

    // ObjectType: the families of objects.
    public static final int NODE = 0;
    public static final int LINK = 1;
    public static final int TIMEPAT = 2;
    public static final int CURVE = 3;
    public static final int CONTROL = 4;
    public static final int RULE = 5;

    // CountType: what can be counted.
    public static final int NODECOUNT = 0;
    public static final int TANKCOUNT = 1;
    public static final int LINKCOUNT = 2;
    public static final int PATCOUNT = 3;
    public static final int CURVECOUNT = 4;
    public static final int CONTROLCOUNT = 5;
    public static final int RULECOUNT = 6;

    // NodeType: kinds of node.
    public static final int JUNCTION = 0;
    public static final int RESERVOIR = 1;
    public static final int TANK = 2;

    // LinkType: kinds of link.
    public static final int CVPIPE = 0;
    public static final int PIPE = 1;
    public static final int PUMP = 2;
    public static final int PRV = 3;
    public static final int PSV = 4;
    public static final int PBV = 5;
    public static final int FCV = 6;
    public static final int TCV = 7;
    public static final int GPV = 8;
    public static final int PCV = 9;

    // LinkStatusType: whether a link passes water.
    public static final int CLOSED = 0;
    public static final int OPEN = 1;

    // PumpStateType: a pump in more detail.
    public static final int PUMP_XHEAD = 0;
    public static final int PUMP_CLOSED = 2;
    public static final int PUMP_OPEN = 3;
    public static final int PUMP_XFLOW = 5;

    // QualityType: kinds of water quality analysis.
    public static final int NONE = 0;
    public static final int CHEM = 1;
    public static final int AGE = 2;
    public static final int TRACE = 3;

    // SourceType: kinds of water quality source.
    public static final int CONCEN = 0;
    public static final int MASS = 1;
    public static final int SETPOINT = 2;
    public static final int FLOWPACED = 3;

    // HeadLossType: head loss formulas.
    public static final int HW = 0;
    public static final int DW = 1;
    public static final int CM = 2;

    // FlowUnits: units of flow, which also choose between US and metric units.
    public static final int CFS = 0;
    public static final int GPM = 1;
    public static final int MGD = 2;
    public static final int IMGD = 3;
    public static final int AFD = 4;
    public static final int LPS = 5;
    public static final int LPM = 6;
    public static final int MLD = 7;
    public static final int CMH = 8;
    public static final int CMD = 9;
    public static final int CMS = 10;

    // PressUnits: units of pressure.
    public static final int PSI = 0;
    public static final int KPA = 1;
    public static final int METERS = 2;
    public static final int BAR = 3;
    public static final int FEET = 4;

    // DemandModel: whether demand depends on pressure.
    public static final int DDA = 0;
    public static final int PDA = 1;

    // Option: options of the analysis.
    public static final int TRIALS = 0;
    public static final int ACCURACY = 1;
    public static final int TOLERANCE = 2;
    public static final int EMITEXPON = 3;
    public static final int DEMANDMULT = 4;
    public static final int HEADERROR = 5;
    public static final int FLOWCHANGE = 6;
    public static final int HEADLOSSFORM = 7;
    public static final int GLOBALEFFIC = 8;
    public static final int GLOBALPRICE = 9;
    public static final int GLOBALPATTERN = 10;
    public static final int DEMANDCHARGE = 11;
    public static final int SP_GRAVITY = 12;
    public static final int SP_VISCOS = 13;
    public static final int UNBALANCED = 14;
    public static final int CHECKFREQ = 15;
    public static final int MAXCHECK = 16;
    public static final int DAMPLIMIT = 17;
    public static final int SP_DIFFUS = 18;
    public static final int BULKORDER = 19;
    public static final int WALLORDER = 20;
    public static final int TANKORDER = 21;
    public static final int CONCENLIMIT = 22;
    public static final int DEMANDPATTERN = 23;
    public static final int EMITBACKFLOW = 24;
    public static final int PRESS_UNITS = 25;
    public static final int STATUS_REPORT = 26;

    // ControlType: what triggers a simple control.
    public static final int LOWLEVEL = 0;
    public static final int HILEVEL = 1;
    public static final int TIMER = 2;
    public static final int TIMEOFDAY = 3;

    // StatisticType: what is reported of the periods.
    public static final int SERIES = 0;
    public static final int AVERAGE = 1;
    public static final int MINIMUM = 2;
    public static final int MAXIMUM = 3;
    public static final int RANGE = 4;

    // MixingModel: how a tank mixes.
    public static final int MIX1 = 0;
    public static final int MIX2 = 1;
    public static final int FIFO = 2;
    public static final int LIFO = 3;

    // InitHydOption: whether a run is saved, and whether it begins from new flows.
    public static final int NOSAVE = 0;
    public static final int SAVE = 1;
    public static final int INITFLOW = 10;
    public static final int SAVE_AND_INIT = 11;

    // PumpType: what gives a pump's head.
    public static final int CONST_HP = 0;
    public static final int POWER_FUNC = 1;
    public static final int CUSTOM = 2;
    public static final int NOCURVE = 3;

    // CurveType: what a curve is for.
    public static final int VOLUME_CURVE = 0;
    public static final int PUMP_CURVE = 1;
    public static final int EFFIC_CURVE = 2;
    public static final int HLOSS_CURVE = 3;
    public static final int GENERIC_CURVE = 4;
    public static final int VALVE_CURVE = 5;

    // ActionCodeType: whether dependent objects are deleted with an element, or prevent its deletion.
    public static final int UNCONDITIONAL = 0;
    public static final int CONDITIONAL = 1;

    // StatusReport: levels of detail of the status report.
    public static final int NO_REPORT = 0;
    public static final int NORMAL_REPORT = 1;
    public static final int FULL_REPORT = 2;

    // RuleObject: what a premise is about.
    public static final int R_NODE = 6;
    public static final int R_LINK = 7;
    public static final int R_SYSTEM = 8;

    // RuleVariable: what a premise looks at.
    public static final int R_DEMAND = 0;
    public static final int R_HEAD = 1;
    public static final int R_GRADE = 2;
    public static final int R_LEVEL = 3;
    public static final int R_PRESSURE = 4;
    public static final int R_FLOW = 5;
    public static final int R_STATUS = 6;
    public static final int R_SETTING = 7;
    public static final int R_POWER = 8;
    public static final int R_TIME = 9;
    public static final int R_CLOCKTIME = 10;
    public static final int R_FILLTIME = 11;
    public static final int R_DRAINTIME = 12;

    // RuleOperator: how a premise compares.
    public static final int R_EQ = 0;
    public static final int R_NE = 1;
    public static final int R_LE = 2;
    public static final int R_GE = 3;
    public static final int R_LT = 4;
    public static final int R_GT = 5;
    public static final int R_IS = 6;
    public static final int R_NOT = 7;
    public static final int R_BELOW = 8;
    public static final int R_ABOVE = 9;

    // RuleStatus: statuses in rules.
    public static final int R_IS_OPEN = 1;
    public static final int R_IS_CLOSED = 2;
    public static final int R_IS_ACTIVE = 3;

    private EN() {}
}
