import dev.thinking.starter.ConsumerProject

['first', 'second'].each { new ConsumerProject(new File(basedir, it)).copySourcesOf(new File(projects, 'plain')) }
return true
