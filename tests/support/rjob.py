"""Arrivals in ObsPy's example earthquake at BW.RJOB, model-labelled from a plot of the waveform."""

from obspy import UTCDateTime

P_TIME = UTCDateTime("2009-08-24T00:20:07.70")  # the first swing on Z, downwards
S_TIME = UTCDateTime("2009-08-24T00:20:08.68")  # the first large, slower swing on N and E
