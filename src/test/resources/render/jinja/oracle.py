"""Renders a JSON list of templates as Ansible's template module does. Prints a list of texts, with null for an error."""
import json
import pathlib
import sys
import warnings

import jinja2
from ansible.parsing.dataloader import DataLoader
from ansible.template import Templar

HERE = pathlib.Path(__file__).parent
VARIABLES = (HERE / "variables.json").read_text("utf-8")
warnings.simplefilter("ignore")

templar = Templar(loader=DataLoader())
templar.environment.loader = jinja2.FileSystemLoader(HERE / "parts")
templar.environment.lstrip_blocks = True
templar.environment.keep_trailing_newline = True
templar.environment.add_extension("jinja2.ext.do")
templar.environment.add_extension("jinja2.ext.loopcontrols")


def as_yaml_reads(pairs):
    return {int(key) if key.isdigit() else key: value for key, value in pairs}


def render(template):
    templar.available_variables = json.loads(VARIABLES, object_pairs_hook=as_yaml_reads)
    try:
        # Ansible hands back the source of a template that Python cannot compile.
        text = templar.do_template(template, preserve_trailing_newlines=False, escape_backslashes=False)
        return None if text is template and "{%" in text else text
    except Exception:
        return None


templates = json.loads(pathlib.Path(sys.argv[1]).read_text("utf-8"))
json.dump([render(template) for template in templates], sys.stdout)
