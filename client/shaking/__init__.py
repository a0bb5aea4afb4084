"""Peak ground acceleration at sites: forecast, interpolated, or estimated from the first seconds."""
