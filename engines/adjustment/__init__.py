"""Least-squares adjustment from survey to verdict, by observation equations or by conditions."""
