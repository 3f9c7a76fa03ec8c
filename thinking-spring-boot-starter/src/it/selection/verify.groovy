import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
def log = project.log()
assert project.read('target/list.txt').readLines().sort() == ['one', 'three', 'two'].collect { "com.acme:StepTests:$it  # steps" }
assert log.contains('Nearest to *:StepTest:*: *:StepTests:*')
assert log.contains("the build tool's own filters")

def listed = project.read('target/shuffled.txt').readLines().collect { it.split(/[: ]/) }
assert log.findAll(/Running com.acme.(\w+)/) { it[1] } == listed.collect { it[1] }.unique()
assert project.read('target/shuffled.xml').findAll(/testcase name="(\w+)\(String\)" classname="com.acme.StepTests"/) { it[1] } ==
    listed.findAll { it[1] == 'StepTests' }.collect { it[2] }

assert log.contains('[3/3]')
project.hasTestReports(3)
project.hasCoverageReports()
assert project.counters().LINE == '4/6'
