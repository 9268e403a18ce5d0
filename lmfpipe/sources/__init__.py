"""Sources: dumps, databases, CSV and CELEX files. They yield tables and know nothing of XML."""
