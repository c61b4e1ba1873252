"""The findings for people: a page, a workbook, Markdown and a terminal summary."""

from catalint.report.stage import render_reports
from catalint.report.terminal import summary

__all__ = ["render_reports", "summary"]
