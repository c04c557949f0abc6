"""The part of the PCF aspect model that is exchanged: where each field sits and what it may hold.

Names and allowed values follow io.catenax.pcf 9.0.0 (Catena-X, eclipse-tractusx/sldt-semantic-models, CC BY 4.0).
Every step of a path is a list of one object. Footprints and the mass are per `declaredUnitAmount`, not per one unit.
"""

from typing import Literal

from xl_lca.core.frozen import frozen

SPEC_VERSION = "urn:io.catenax.pcf:datamodel:version:9.0.0"
CATENA_X, PACT = "Catena-X", "PACT"
# How an imported row's source begins.
SOURCE_PREFIXES = {family: f"{family} PCF" for family in (CATENA_X, PACT)}
NOT_APPLICABLE = "not applicable"
# Catena-X's units that a form has too. The first of a kind takes the rest of that kind.
UNITS = {
    "kilogram": "kg",
    "cubic meter": "m3",
    "liter": "L",
    "megajoule": "MJ",
    "kilowatt hour": "kWh",
    "ton kilometer": "t·km",
    "square meter": "m2",
    "piece": "piece",
}
RETROSPECTIVE = "Retrospective PCF"
_PCF_TYPES = (
    RETROSPECTIVE,
    "Prospective PCF without forerunner",
    "Prospective PCF of further developed product with forerunner",
    "Prospective PCF for current product for future production date",
    "Progressive PCF",
)
_REGIONS = (
    *("Africa", "Northern Africa", "Sub-Saharan Africa"),
    *("Americas", "Northern America", "Latin America and the Caribbean"),
    *("Asia", "Central Asia", "Eastern Asia", "South-eastern Asia", "Southern Asia", "Western Asia"),
    *("Europe", "Eastern Europe", "Northern Europe", "Southern Europe", "Western Europe"),
    *("Oceania", "Australia and New Zealand", "Melanesia", "Micronesia", "Polynesia"),
    *("Global", "Several"),
)
_MOST = 1e15


@frozen
class Spec:
    # "start" and "end" are days, written as their first and last second.
    kind: Literal["text", "list", "flag", "number", "start", "end"] = "text"
    required: bool = False
    choices: tuple[str, ...] = ()
    bounds: tuple[float, float] = (0, _MOST)
    # The unit that may follow a typed number.
    unit: str = ""
    # What a text, or each text of a list, must look like, with an example.
    pattern: str = ""
    example: str = ""
    # Only the export itself sets it.
    calculated: bool = False


def _ids(example: str) -> Spec:
    return Spec("list", required=True, pattern=r"[A-Za-z][A-Za-z0-9+.-]*:[\w.~:/?#@!$&'()*+,;=%-]+", example=example)


_FLAG = Spec("flag", required=True)
_OWN_TEXT, _OWN_NUMBER = Spec(calculated=True), Spec("number", calculated=True)
_SHARE, _RATING = Spec("number", bounds=(0, 100), unit="%"), Spec("number", bounds=(1, 5))
_CARBON = Spec("number", unit="kg")
_ASSESSMENT = "pcfAssessmentAndMethodology.pcfAssessmentInformation"
_METHODOLOGY = "pcfAssessmentAndMethodology.pcfMethodology"
_STAGES = "productLifeCycleStagesAndEmissions"

GROUPS: dict[str, dict[str, Spec]] = {
    "scopeOfPcfForm": {
        "specVersion": _OWN_TEXT,
        "partialFullPcf": Spec(choices=("Cradle-to-gate", "Cradle-to-grave"), calculated=True),
    },
    "companyAndProductInformation.companyInformation": {
        "companyName": Spec(required=True),
        "companyIds": _ids("urn:BPNL0000000001AB"),
    },
    "companyAndProductInformation.productInformation": {
        "productNameCompany": Spec(required=True),
        "productIds": _ids("urn:example.com:product-id:4711"),
        "productClassifications": Spec("list"),
        "productDescription": Spec(),
        "declaredUnitOfMeasurement": Spec(choices=tuple(UNITS), calculated=True),
        "declaredUnitAmount": Spec("number", bounds=(1e-9, _MOST), calculated=True),
        "productMassPerDeclaredUnit": Spec("number", required=True, unit="kg"),
    },
    "pcfAssessmentAndMethodology.dataSourcesAndQuality": {
        "primaryDataShare": _SHARE,
        "secondaryEmissionFactorSources": Spec("list"),
        "technologicalDQR": _RATING,
        "temporalDQR": _RATING,
        "geographicalDQR": _RATING,
    },
    f"{_ASSESSMENT}.technology": {"ccsTechnologicalCO2CaptureIncluded": _FLAG, "boundaryProcessesDescription": Spec()},
    f"{_ASSESSMENT}.idAndVersion": {
        "id": _OWN_TEXT,
        "version": _OWN_NUMBER,
        "status": Spec(choices=("Active", "Deprecated"), calculated=True),
        "retroOrProspectivePcfType": Spec(required=True, choices=_PCF_TYPES),
    },
    f"{_ASSESSMENT}.boundarySpecifications": {
        "exemptedEmissionsPercent": Spec("number", required=True, bounds=(0, 10), unit="%"),
        "exemptedEmissionsDescription": Spec(),
    },
    f"{_ASSESSMENT}.geography": {
        "geographyRegionOrSubregion": Spec(required=True, choices=_REGIONS),
        "geographyCountry": Spec(pattern="[A-Z]{2}", example="CN"),
        "geographyCountrySubdivision": Spec(pattern="[A-Z]{2}-[A-Z0-9]{1,3}", example="CN-HE"),
    },
    f"{_ASSESSMENT}.time": {
        "referencePeriodStart": Spec("start", required=True),
        "referencePeriodEnd": Spec("end", required=True),
        "created": _OWN_TEXT,
        "validityPeriodStart": Spec("start"),
        "validityPeriodEnd": Spec("end", required=True),
    },
    f"{_METHODOLOGY}.massBalancingInformation": {
        "massBalancingUsed": _FLAG,
        "freeAttributionInMassBalancing": Spec(required=True, choices=("true", "false", NOT_APPLICABLE)),
        "massBalancingCertificateScheme": Spec(required=True),
    },
    f"{_METHODOLOGY}.standards": {
        "crossSectoralStandards": Spec("list", required=True),
        "productOrSectorSpecificRules": Spec("list"),
    },
    f"{_METHODOLOGY}.gwpCharacterizationFactorDetails": {
        "ipccCharacterizationFactors": Spec(required=True, choices=("AR4", "AR5", "AR6", "unspecified"))
    },
    f"{_METHODOLOGY}.allocationInForeground": {
        "allocationWasteIncineration": Spec(
            required=True, choices=("cut-off", "reverse cut-off", "system expansion", "polluter pays principle")
        ),
        "allocationRulesDescription": Spec(),
        "allocationRecycledCarbon": Spec(choices=("cut-off", "upstream system expansion")),
    },
    "general": {"comment": Spec(), "pcfLegalStatement": Spec()},
    "carbonContent": dict.fromkeys(
        ("carbonContentTotal", "fossilCarbonContent", "biogenicCarbonContent", "recycledCarbonContent"), _CARBON
    ),
    f"{_STAGES}.productionStage": {
        "pcfExcludingBiogenicUptake": _OWN_NUMBER,
        # The schema requires the footprint including uptake, which follows from this.
        "biogenicCO2Uptake": Spec("number", required=True, bounds=(-_MOST, 0), unit="kg"),
        "pcfIncludingBiogenicUptake": Spec("number", bounds=(-_MOST, _MOST), calculated=True),
    },
    f"{_STAGES}.packagingStage": {"packagingEmissionsIncluded": _FLAG},
    f"{_STAGES}.distributionStage": {
        "distributionStageIncluded": _FLAG,
        "distributionStagePcfExcludingBiogenicUptake": Spec("number"),
    },
}
SPECS = {name: spec for fields in GROUPS.values() for name, spec in fields.items()}
PATHS = {name: tuple(path.split(".")) for path, fields in GROUPS.items() for name in fields}
