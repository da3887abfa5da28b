"""Traverses and traverse networks by the classical rules."""
