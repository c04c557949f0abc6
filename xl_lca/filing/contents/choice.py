"""Which template a study's report follows."""

from xl_lca.core.findings import Finding, has_errors
from xl_lca.core.text import Language
from xl_lca.documents.document import Document
from xl_lca.documents.images import Image
from xl_lca.filing.contents import appendix_ad, appendix_g, appendix_i
from xl_lca.filing.subjects import CarStudy, Study


def document_of(
    study: Study, language: Language, photo: Image | None = None
) -> tuple[tuple[Finding, ...], Document | None]:
    """The findings, and the report unless they hold an error."""
    if not study.result.ok or has_errors(study.result.findings):
        return study.result.findings, None
    if not isinstance(study, CarStudy):
        return study.result.findings, appendix_g.report(study, language)
    if not study.tables.is_rated:
        return study.result.findings, appendix_i.report(study, language)
    rating, tests = study.rated()
    is_faulty = has_errors(rating.findings)
    return rating.findings, None if is_faulty else appendix_ad.report(study, rating, tests, language, photo)
