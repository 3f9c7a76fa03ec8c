import dev.thinking.starter.ConsumerProject

new ConsumerProject(new File(basedir, 'core')).copySourcesOf(new File(projects, 'plain'))
return true
