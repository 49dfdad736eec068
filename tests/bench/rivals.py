"""The command that makes each rival solve one polynomial. All get the same integer coefficients."""

import json
import math
import re
import sys
from fractions import Fraction

GAUSSIAN = re.compile(r"(?P<re>-?\d+(?:/\d+)?(?![\di/]))?(?:(?P<sign>[+-]?)(?P<top>\d*)i(?P<bottom>/\d+)?)?")

# Coefficients are hexadecimal, so that Python's slow reading of decimals is not held against FLINT.
FLINT_SCRIPT = """\
import flint
c = [[int(part, 16) for part in line.split()] for line in open({data!r})]
flint.ctx.prec = {bits}
flint.ctx.threads = 2
if any(im for _, im in c):
    flint.ctx.prec += max(abs(part).bit_length() for pair in c for part in pair)
    roots = flint.acb_poly([flint.acb(*pair) for pair in c]).roots(tol=flint.arb(2) ** -{bits}, maxprec=10**6)
else:
    roots = [root for root, _ in flint.fmpz_poly([re for re, _ in c]).complex_roots()]
for root in roots:
    print(root)
"""


def integer_coefficients(answer):
    """(re, im) pairs, constant term first, from the JSON that tridroot writes."""
    pairs = []
    for text in json.loads(answer)["polynomial"]["ascending"]:
        parts = GAUSSIAN.fullmatch(text)
        imaginary = parts["sign"] + (parts["top"] or "1") + (parts["bottom"] or "") if "i" in text else 0
        pairs.append((Fraction(parts["re"] or 0), Fraction(imaginary)))
    scale = math.lcm(*(part.denominator for pair in pairs for part in pair))
    return [(int(re * scale), int(im * scale)) for re, im in pairs]


def commands(coefficients, pol, digits, folder):
    """Returns each rival's command, by name. MPSolve reads the same .pol file as tridroot."""
    data, python, gp = folder / "coefficients.txt", folder / "with_flint.py", folder / "with_pari.gp"
    data.write_text("".join(f"{re:x} {im:x}\n" for re, im in coefficients))
    python.write_text(FLINT_SCRIPT.format(data=str(data), bits=math.ceil(digits * math.log2(10))))
    terms = ",".join(f"{re}+({im})*I" if im else str(re) for re, im in coefficients)
    gp.write_text(
        f"default(realprecision,{digits});\niferr(print(polroots(Polrev([{terms}]))),e,quit(1));quit\n"
    )
    mpsolve = ["mpsolve", "-Ga", f"-o{digits}", "-j2"]
    return {
        "MPSolve -as": [*mpsolve, "-as", pol],
        "MPSolve -au": [*mpsolve, "-au", pol],
        "PARI": ["gp", "-q", "-f", "-s", "1G", gp],
        "FLINT": [sys.executable, python],
    }
