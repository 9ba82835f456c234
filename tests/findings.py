"""A check's findings as a user reads them."""


def skipped(findings):
    return {str(skip.title): str(skip.reason) for skip in findings.skipped}


def notes(findings):
    return list(map(str, findings.notes))
