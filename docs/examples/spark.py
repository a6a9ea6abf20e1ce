"""Runs a flow on each line of a folder of JSON Lines: spark-submit spark.py PROJECT FLOW INPUT OUTPUT"""
import os
import shlex
import sys

from pyspark import SparkContext

project, flow, source, target = sys.argv[1:]

# A partition's rejects follow its results on standard output, each behind a "!", with which no JSON begins.
SCRIPT = """
set -e
bad=$(mktemp)
trap 'rm -f "$bad"' EXIT
typeloom run "$1" --flow "$2" --each --rejects "$bad" --max-rejects 1000
sed 's/^/!/' "$bad"
"""

spark = SparkContext(appName="typeloom")
command = shlex.join(["sh", "-c", SCRIPT, "sh", project, flow])
# A piped command has no environment but the one that it is given.
environment = {name: value for name, value in os.environ.items() if name == "PATH" or name.startswith("TYPELOOM_VAR_")}
# Without checkCode, a partition that fails would count as one that ended early.
lines = spark.textFile(source).pipe(command, environment, checkCode=True).cache()
lines.filter(lambda line: not line.startswith("!")).saveAsTextFile(f"{target}/results")
lines.filter(lambda line: line.startswith("!")).map(lambda line: line[1:]).saveAsTextFile(f"{target}/rejects")
