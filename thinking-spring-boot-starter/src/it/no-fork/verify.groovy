import dev.thinking.starter.ConsumerProject

def first = new ConsumerProject(new File(basedir, 'first'))
first.hasTestReports(3)
first.hasCoverageReports()
assert first.counters().LINE == '5/6'

def second = new ConsumerProject(new File(basedir, 'second'))
second.hasTestReports(1)
second.hasCoverageReports()
assert second.counters().LINE == '4/6'

assert !new ConsumerProject(basedir).log().contains('could not instrument')

// The two classes have the same bytes, which JaCoCo cannot tell apart.
assert new ConsumerProject(basedir).counters().LINE == '10/12'
