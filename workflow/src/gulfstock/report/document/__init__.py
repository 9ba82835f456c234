"""The finished report: both pages, the workbook and the headline, from the records of the parts."""
