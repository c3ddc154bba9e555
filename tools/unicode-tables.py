"""Prints engine/TariffDsl/Diagnostics/UnicodeTables.cs from the Unicode data that Python carries."""
import textwrap
import unicodedata

characters = [chr(code) for code in range(0x110000)]
composing, others, classes = [], [], []
for character in characters:
    code = f"{ord(character):X}"
    parts = unicodedata.decomposition(character)
    if parts and not parts.startswith("<"):
        stays = unicodedata.normalize("NFC", character) == character
        (composing if stays else others).append(":".join([code] + [part.lstrip("0") for part in parts.split()]))
    if unicodedata.combining(character):
        classes.append(f"{code}:{unicodedata.combining(character):X}")


def constant(name, summary, entries):
    lines = textwrap.fill(" ".join(entries), 120, initial_indent=" " * 8, subsequent_indent=" " * 8)
    return f'    /// <summary>{summary}</summary>\n    public const string {name} = """\n{lines}\n        """;\n'


print(f"// Written by tools/unicode-tables.py from Unicode {unicodedata.unidata_version}. Do not edit.")
print("namespace TariffDsl.Diagnostics;\n\ninternal static class UnicodeTables\n{")
print(constant("Composites", "Each character that composing makes, then its two parts.", composing))
print(constant("Replaced", "Each character that is always written as its parts, then those parts.", others))
print(constant("CombiningClasses", "Each mark, then the class that orders it among a letter's marks.", classes) + "}")
