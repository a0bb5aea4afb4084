"""From files, folders and FDSN services to segments and records."""
