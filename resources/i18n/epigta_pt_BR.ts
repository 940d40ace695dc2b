<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
<context>
    <name>@default</name>
    <message>
        <source>The setting {name} names the farm “{code}”, which is not in the data.</source>
        <translation>O parâmetro {name} cita a propriedade “{code}”, que não está nos dados.</translation>
    </message>
    <message>
        <source>Similar codes: {codes}.</source>
        <translation>Códigos parecidos: {codes}.</translation>
    </message>
    <message>
        <source>Check the data</source>
        <translation>Verificar os dados</translation>
    </message>
    <message>
        <source>Read the GTAs and the farms, and list every row that was dropped, merged or changed.</source>
        <translation>Lê as GTAs e as propriedades, e lista cada linha descartada, agrupada ou alterada.</translation>
    </message>
    <message>
        <source>Compare scenarios</source>
        <translation>Comparar cenários</translation>
    </message>
    <message>
        <source>Start the same outbreaks under several scenarios, and measure what each changes.</source>
        <translation>Inicia os mesmos surtos em vários cenários e mede o que cada um muda.</translation>
    </message>
    <message>
        <source>Coupled lattices with quarantine</source>
        <translation>Reticulados acoplados com quarentena</translation>
    </message>
    <message>
        <source>How likely an infection is to reach other plantations or herds before quarantine.</source>
        <translation>A probabilidade de uma infecção chegar a outras plantações ou rebanhos antes da quarentena.</translation>
    </message>
    <message>
        <source>SEIR with isolation on a lattice</source>
        <translation>SEIR com isolamento em reticulado</translation>
    </message>
    <message>
        <source>How far isolating latent and infectious individuals flattens an epidemic.</source>
        <translation>Quanto o isolamento de indivíduos latentes e infectantes achata uma epidemia.</translation>
    </message>
    <message>
        <source>Measure the trade network</source>
        <translation>Medir a rede de trânsito</translation>
    </message>
    <message>
        <source>Each farm&apos;s degrees, centrality, neighbourhoods, contact chains and component.</source>
        <translation>Graus, centralidade, vizinhanças, cadeias de contatos e componente de cada propriedade.</translation>
    </message>
    <message>
        <source>Respond to an outbreak</source>
        <translation>Atender um foco</translation>
    </message>
    <message>
        <source>From the foci so far: the areas, the contacts, the farms to visit, and a forecast.</source>
        <translation>A partir dos focos até agora: as áreas, os contatos, as propriedades a visitar e uma previsão.</translation>
    </message>
    <message>
        <source>Choose sentinel farms</source>
        <translation>Escolher propriedades sentinelas</translation>
    </message>
    <message>
        <source>Where to watch: the few farms that, together, the most outbreaks would reach.</source>
        <translation>Onde vigiar: as poucas propriedades que, juntas, seriam atingidas pelo maior número de surtos.</translation>
    </message>
    <message>
        <source>The setting legacy writes files. Choose a folder for them.</source>
        <translation>O parâmetro legacy grava arquivos. Escolha uma pasta para eles.</translation>
    </message>
    <message>
        <source>Simulate an outbreak</source>
        <translation>Simular um surto</translation>
    </message>
    <message>
        <source>Spread a disease over the GTAs, many times, to find the farms and routes at risk.</source>
        <translation>Espalha uma doença pelas GTAs, muitas vezes, para encontrar as propriedades e rotas em risco.</translation>
    </message>
    <message>
        <source>Find an outbreak&apos;s source</source>
        <translation>Procurar a origem de um surto</translation>
    </message>
    <message>
        <source>From farms found infected or clear: where and when it started, and who else has it.</source>
        <translation>A partir dos focos e das propriedades negativas: onde e quando começou, e quem mais está infectado.</translation>
    </message>
    <message>
        <source>Compare the models and the measures</source>
        <translation>Comparar os modelos e as medidas</translation>
    </message>
    <message>
        <source>The models side by side, month by month, and which measure follows the risk best.</source>
        <translation>Os modelos lado a lado, mês a mês, e qual medida melhor acompanha o risco.</translation>
    </message>
    <message>
        <source>The dates to imitate are the settings {first} and {last}.</source>
        <translation>As datas a imitar são os parâmetros {first} e {last}.</translation>
    </message>
    <message>
        <source>Make synthetic GTAs</source>
        <translation>Gerar GTAs sintéticas</translation>
    </message>
    <message>
        <source>Draw GTAs for dates that have none yet, with the rates and partners observed.</source>
        <translation>Sorteia GTAs para datas que ainda não as têm, com as frequências e os parceiros observados.</translation>
    </message>
    <message>
        <source>Trace a farm&apos;s contacts</source>
        <translation>Rastrear contatos de uma propriedade</translation>
    </message>
    <message>
        <source>Who could have infected a farm, whom it could have infected, and by which GTAs.</source>
        <translation>Quem pode ter infectado uma propriedade, quem ela pode ter infectado, e por quais GTAs.</translation>
    </message>
    <message>
        <source>Farms culled</source>
        <translation>Propriedades despovoadas</translation>
    </message>
    <message>
        <source>Animals culled</source>
        <translation>Animais sacrificados</translation>
    </message>
    <message>
        <source>Culling capacity per day</source>
        <translation>Capacidade diária de sacrifício</translation>
    </message>
    <message>
        <source>Detected farms emptied each day, longest waiting first.</source>
        <translation>Focos detectados despovoados por dia, a começar pelos que esperam há mais tempo.</translation>
    </message>
    <message>
        <source>Animals culled per day</source>
        <translation>Animais sacrificados por dia</translation>
    </message>
    <message>
        <source>The capacity in head. With one in farms too, both bind.</source>
        <translation>A capacidade em cabeças. Se houver também uma em propriedades, valem as duas.</translation>
    </message>
    <message>
        <source>Pre-emptive culling</source>
        <translation>Sacrifício preventivo</translation>
    </message>
    <message>
        <source>Farms this near a detected one are closed, and culled after all detected ones.</source>
        <translation>As propriedades até esta distância de um foco são interditadas, e despovoadas depois de todos os focos.</translation>
    </message>
    <message>
        <source>Cull the buyers too</source>
        <translation>Despovoar também os compradores</translation>
    </message>
    <message>
        <source>So are the farms that got animals from a detected one in the days traced.</source>
        <translation>Inclui as propriedades que receberam animais de um foco nos dias rastreados.</translation>
    </message>
    <message>
        <source>Detection</source>
        <translation>Detecção</translation>
    </message>
    <message>
        <source>Farms detected</source>
        <translation>Focos detectados</translation>
    </message>
    <message>
        <source>Delay to the first detection</source>
        <translation>Prazo até a primeira detecção</translation>
    </message>
    <message>
        <source>Until a first farm is found nobody is looking, and only this delay acts.</source>
        <translation>Até o primeiro foco ser achado ninguém está procurando, e só este prazo vale.</translation>
    </message>
    <message>
        <source>Delay to detection</source>
        <translation>Tempo até a detecção</translation>
    </message>
    <message>
        <source>A farm still infected this long after its infection is detected.</source>
        <translation>Uma propriedade ainda infectada após este tempo é detectada.</translation>
    </message>
    <message>
        <source>Daily chance, infectious farm</source>
        <translation>Prob. diária, se infectante</translation>
    </message>
    <message>
        <source>Daily chance that a farm with an infectious animal is detected.</source>
        <translation>Probabilidade diária de detectar uma propriedade com animal infectante.</translation>
    </message>
    <message>
        <source>Daily chance, latent farm</source>
        <translation>Prob. diária, se latente</translation>
    </message>
    <message>
        <source>Daily chance that a farm with only latent animals is detected.</source>
        <translation>Probabilidade diária de detectar uma propriedade só com animais latentes.</translation>
    </message>
    <message>
        <source>Infectious share of the herd</source>
        <translation>Fração infectante do rebanho</translation>
    </message>
    <message>
        <source>A farm is detected once this share of its herd is infectious.</source>
        <translation>Uma propriedade é detectada quando esta fração do rebanho está infectante.</translation>
    </message>
    <message>
        <source>Signs last</source>
        <translation>Duração dos sinais</translation>
    </message>
    <message>
        <source>For this long after a farm clears, delays, zones and tracing still find it.</source>
        <translation>Por este tempo após o fim da infecção, os prazos, as áreas e o rastreamento ainda acham a propriedade.</translation>
    </message>
    <message>
        <source>days</source>
        <translation>dias</translation>
    </message>
    <message>
        <source>farms</source>
        <translation>propriedades</translation>
    </message>
    <message>
        <source>animals</source>
        <translation>animais</translation>
    </message>
    <message>
        <source>GTAs blocked</source>
        <translation>GTAs bloqueadas</translation>
    </message>
    <message>
        <source>Farm-days under restriction</source>
        <translation>Propriedades-dia sob interdição</translation>
    </message>
    <message>
        <source>Standstill</source>
        <translation>Suspensão do trânsito</translation>
    </message>
    <message>
        <source>No movement happens for this long after the first detection.</source>
        <translation>Não há movimentação durante este tempo após a primeira detecção.</translation>
    </message>
    <message>
        <source>Standstill only for</source>
        <translation>Suspender só para</translation>
    </message>
    <message>
        <source>The purposes that the standstill stops. None stops them all.</source>
        <translation>As finalidades cujo trânsito é suspenso. Sem escolha, todas.</translation>
    </message>
    <message>
        <source>Tracing and culling</source>
        <translation>Rastreamento e sacrifício</translation>
    </message>
    <message>
        <source>Trace back</source>
        <translation>Rastrear os últimos</translation>
    </message>
    <message>
        <source>Farms that traded with a detected one in these last days are inspected.</source>
        <translation>São inspecionadas as propriedades que tiveram trânsito com um foco detectado nestes últimos dias.</translation>
    </message>
    <message>
        <source>Sensitivity of a visit</source>
        <translation>Sensibilidade de uma visita</translation>
    </message>
    <message>
        <source>Chance that a visit finds a farm that is infected.</source>
        <translation>Probabilidade de uma visita achar a infecção em uma propriedade infectada.</translation>
    </message>
    <message>
        <source>Vaccination</source>
        <translation>Vacinação</translation>
    </message>
    <message>
        <source>Farms vaccinated</source>
        <translation>Propriedades vacinadas</translation>
    </message>
    <message>
        <source>Animals vaccinated</source>
        <translation>Animais vacinados</translation>
    </message>
    <message>
        <source>Ring vaccination</source>
        <translation>Vacinação em anel</translation>
    </message>
    <message>
        <source>Farms this near a detected one queue for vaccination, nearest first.</source>
        <translation>As propriedades até esta distância de um foco detectado entram na fila de vacinação, as mais próximas primeiro.</translation>
    </message>
    <message>
        <source>Vaccination capacity per day</source>
        <translation>Capacidade diária de vacinação</translation>
    </message>
    <message>
        <source>Blank is no limit.</source>
        <translation>Em branco, sem limite.</translation>
    </message>
    <message>
        <source>Animals vaccinated per day</source>
        <translation>Animais vacinados por dia</translation>
    </message>
    <message>
        <source>Delay to protection</source>
        <translation>Tempo até a proteção</translation>
    </message>
    <message>
        <source>From ring vaccination until it protects.</source>
        <translation>Da vacinação em anel até que ela proteja.</translation>
    </message>
    <message>
        <source>Vaccine efficacy</source>
        <translation>Eficácia da vacina</translation>
    </message>
    <message>
        <source>Chance that vaccination makes a susceptible animal, or farm, immune.</source>
        <translation>Probabilidade de a vacinação tornar imune um animal, ou uma propriedade, suscetível.</translation>
    </message>
    <message>
        <source>Species to vaccinate</source>
        <translation>Espécies a vacinar</translation>
    </message>
    <message>
        <source>None chosen is all of them.</source>
        <translation>Sem escolha, valem todas.</translation>
    </message>
    <message>
        <source>Farms vaccinated beforehand</source>
        <translation>Propriedades já vacinadas</translation>
    </message>
    <message>
        <source>Codes of farms that are protected before the first day.</source>
        <translation>Códigos das propriedades protegidas antes do primeiro dia.</translation>
    </message>
    <message>
        <source>File of vaccinated farms</source>
        <translation>Arquivo de propriedades vacinadas</translation>
    </message>
    <message>
        <source>A text file with one farm code on each line.</source>
        <translation>Um arquivo de texto com um código de propriedade por linha.</translation>
    </message>
    <message>
        <source>Vaccinate the top-ranked</source>
        <translation>Vacinar as mais conectadas</translation>
    </message>
    <message>
        <source>This many farms, highest in a network measure, are protected beforehand.</source>
        <translation>Este número de propriedades, as de maior valor em uma medida de rede, é protegido de antemão.</translation>
    </message>
    <message>
        <source>Rank them by</source>
        <translation>Ordená-las por</translation>
    </message>
    <message>
        <source>The network measure that ranks the farms to vaccinate beforehand.</source>
        <translation>A medida de rede que ordena as propriedades a vacinar de antemão.</translation>
    </message>
    <message>
        <source>The setting {name} needs the number of animals on each GTA.</source>
        <translation>O parâmetro {name} exige o número de animais de cada GTA.</translation>
    </message>
    <message>
        <source>Areas and standstill</source>
        <translation>Áreas e suspensão do trânsito</translation>
    </message>
    <message>
        <source>Perifocal area</source>
        <translation>Área perifocal</translation>
    </message>
    <message>
        <source>Nothing enters or leaves a farm this near a detected one.</source>
        <translation>Nada entra nem sai das propriedades até esta distância de um foco detectado.</translation>
    </message>
    <message>
        <source>Surveillance area</source>
        <translation>Área de vigilância</translation>
    </message>
    <message>
        <source>Nothing enters, and only slaughter leaves, a farm this near a detected one.</source>
        <translation>Nada entra nas propriedades até esta distância de um foco detectado, e só saem animais para abate.</translation>
    </message>
    <message>
        <source>Protection area (buffer)</source>
        <translation>Área de proteção (tampão)</translation>
    </message>
    <message>
        <source>The outermost ring: restricted as the surveillance area is, but not visited.</source>
        <translation>O anel externo: tem as restrições da área de vigilância, mas não recebe visitas.</translation>
    </message>
    <message>
        <source>Areas last</source>
        <translation>Duração das áreas</translation>
    </message>
    <message>
        <source>Counted from each detection.</source>
        <translation>Contada a partir de cada detecção.</translation>
    </message>
    <message>
        <source>Daily chance of detection in an area</source>
        <translation>Prob. diária de detecção nas áreas</translation>
    </message>
    <message>
        <source>Daily chance that an infected farm in the two inner areas is detected.</source>
        <translation>Probabilidade diária de detectar uma propriedade infectada nas duas áreas internas.</translation>
    </message>
    <message>
        <source>The setting {name} must be at least {other}.</source>
        <translation>O parâmetro {name} deve ser pelo menos igual a {other}.</translation>
    </message>
    <message>
        <source>{runs} paired runs of each scenario from {start} to {end}, seed {seed}.</source>
        <translation>{runs} repetições pareadas de cada cenário, de {start} a {end}, semente {seed}.</translation>
    </message>
    <message>
        <source>The scenarios differ in: {settings}.</source>
        <translation>Os cenários diferem em: {settings}.</translation>
    </message>
    <message>
        <source>The scenarios have the same settings.</source>
        <translation>Os cenários têm os mesmos parâmetros.</translation>
    </message>
    <message>
        <source>With under {runs} runs the intervals may be too narrow. Use more runs.</source>
        <translation>Com menos de {runs} repetições, os intervalos podem ficar estreitos demais. Use mais repetições.</translation>
    </message>
    <message>
        <source>Farms that start no run, because only some of the scenarios could start from them: {count}.</source>
        <translation>Propriedades que não foram foco inicial, porque só alguns cenários poderiam começar nelas: {count}.</translation>
    </message>
    <message>
        <source>The value given for {name} was not used: each scenario keeps its own.</source>
        <translation>O valor informado para {name} não foi usado: cada cenário mantém o seu.</translation>
    </message>
    <message>
        <source>The setting vary starts from one scenario at most. Give fewer.</source>
        <translation>O parâmetro vary parte de um cenário, no máximo. Informe menos cenários.</translation>
    </message>
    <message>
        <source>A comparison needs two scenarios or more: give their files, or a setting to vary and its values.</source>
        <translation>Uma comparação precisa de dois ou mais cenários: informe os arquivos deles, ou um parâmetro a variar e seus valores.</translation>
    </message>
    <message>
        <source>There are {count} scenarios; the limit is {limit}. Compare fewer at a time.</source>
        <translation>Há {count} cenários; o limite é {limit}. Compare menos de cada vez.</translation>
    </message>
    <message>
        <source>The settings vary and values go together. Give both.</source>
        <translation>Os parâmetros vary e values andam juntos. Informe os dois.</translation>
    </message>
    <message>
        <source>The setting vary takes a setting of the disease or of control, such as {near}, not “{name}”. The data, the runs and their index farms are the same in every scenario.</source>
        <translation>O parâmetro vary aceita um parâmetro da doença ou do controle, como {near}, e não “{name}”. Os dados, as repetições e seus focos iniciais são os mesmos em todos os cenários.</translation>
    </message>
    <message>
        <source>The scenarios “{one}” and “{other}” cannot be paired, because they differ in {name}: {first} and {own}. Give them the same, or give {name} to the comparison itself.</source>
        <translation>Os cenários “{one}” e “{other}” não podem ser pareados, porque diferem em {name}: {first} e {own}. Use o mesmo valor nos dois, ou informe {name} na própria comparação.</translation>
    </message>
    <message>
        <source>The scenarios “{one}” and “{other}” cannot be paired, because their data do not hold the same farms. Give them one register that lists every farm.</source>
        <translation>Os cenários “{one}” e “{other}” não podem ser pareados, porque seus dados não têm as mesmas propriedades. Use nos dois um só cadastro, com todas as propriedades.</translation>
    </message>
    <message>
        <source>The setting {name} must hold a scenario as JSON, not “{value}”.</source>
        <translation>O parâmetro {name} deve conter um cenário em JSON, e não “{value}”.</translation>
    </message>
    <message>
        <source>Scenario “{name}”: {problem}</source>
        <translation>Cenário “{name}”: {problem}</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Cenários</translation>
    </message>
    <message>
        <source>JSON files of settings, or earlier run.json files. The first is the baseline.</source>
        <translation>Arquivos JSON de parâmetros, ou arquivos run.json anteriores. O primeiro é a referência.</translation>
    </message>
    <message>
        <source>Setting to vary</source>
        <translation>Parâmetro a variar</translation>
    </message>
    <message>
        <source>Makes a scenario for each value of one setting, such as detect-days.</source>
        <translation>Cria um cenário para cada valor de um parâmetro, como detect-days.</translation>
    </message>
    <message>
        <source>Its values</source>
        <translation>Seus valores</translation>
    </message>
    <message>
        <source>Such as none,3,7,14, where none leaves it blank. The first is the baseline.</source>
        <translation>Por exemplo, none,3,7,14, em que none o deixa em branco. O primeiro é a referência.</translation>
    </message>
    <message>
        <source>Kept scenarios</source>
        <translation>Cenários guardados</translation>
    </message>
    <message>
        <source>The scenarios without files that a run.json holds. Files replace them.</source>
        <translation>Os cenários sem arquivo que um run.json guarda. Os arquivos os substituem.</translation>
    </message>
    <message>
        <source>{amount} animals culled</source>
        <translation>{amount} animais sacrificados</translation>
    </message>
    <message>
        <source>{amount} doses</source>
        <translation>{amount} doses de vacina</translation>
    </message>
    <message>
        <source>{amount} days of outbreak</source>
        <translation>{amount} dias de surto</translation>
    </message>
    <message>
        <source>a cost of {amount}</source>
        <translation>um custo de {amount}</translation>
    </message>
    <message>
        <source>{price} (against {other})</source>
        <translation>{price} (contra {other})</translation>
    </message>
    <message>
        <source>“{best}” infects the fewest farms, {mean} on average, which is {spared} fewer than the next best, “{second}” (95% interval: {low} to {high}), with {prices}.</source>
        <translation>“{best}” tem o menor número de propriedades infectadas, {mean} em média, ou {spared} a menos que o segundo melhor, “{second}” (intervalo de 95%: {low} a {high}), com {prices}.</translation>
    </message>
    <message>
        <source>{names} infect as many farms as each other in every run, {least} on average</source>
        <translation>{names} têm o mesmo número de propriedades infectadas em todas as repetições, {least} em média</translation>
    </message>
    <message>
        <source>These runs cannot tell {names} apart: each infects {least} farms on average</source>
        <translation>Estas repetições não distinguem {names}: cada um infecta {least} propriedades, em média</translation>
    </message>
    <message>
        <source>These runs cannot tell {names} apart: they infect {least} to {most} farms on average</source>
        <translation>Estas repetições não distinguem {names}: são de {least} a {most} propriedades infectadas, em média</translation>
    </message>
    <message>
        <source>more farms are infected under {names} than under “{best}”</source>
        <translation>há mais propriedades infectadas com {names} do que com “{best}”</translation>
    </message>
    <message>
        <source>“{name}” comes with {prices}</source>
        <translation>“{name}” implica {prices}</translation>
    </message>
    <message>
        <source>{name}, the baseline: {mean} farms ever infected, on average.</source>
        <translation>{name}, a referência: {mean} propriedades atingidas, em média.</translation>
    </message>
    <message>
        <source>{name}: {mean} farms, the same in every run.</source>
        <translation>{name}: {mean} propriedades, sem diferença em nenhuma repetição.</translation>
    </message>
    <message>
        <source>{name}: {mean} farms, {size} fewer (95% interval: {near} to {far}).</source>
        <translation>{name}: {mean} propriedades, {size} a menos (intervalo de 95%: {near} a {far}).</translation>
    </message>
    <message>
        <source>{name}: {mean} farms, {size} more (95% interval: {near} to {far}).</source>
        <translation>{name}: {mean} propriedades, {size} a mais (intervalo de 95%: {near} a {far}).</translation>
    </message>
    <message>
        <source>{name}: {mean} farms; these runs show no clear difference.</source>
        <translation>{name}: {mean} propriedades; estas repetições não mostram diferença clara.</translation>
    </message>
    <message>
        <source>The order of the scenarios does not hold across the uncertain ranges: where {setting} is {low} to {high}, “{fewer}” infects fewer farms than “{more}”.</source>
        <translation>A ordem dos cenários não se mantém nas faixas de incerteza: quando {setting} vai de {low} a {high}, “{fewer}” tem menos propriedades infectadas que “{more}”.</translation>
    </message>
    <message>
        <source>No part of the uncertain ranges clearly changes the order of the scenarios, but where {setting} is {low} to {high}, these runs cannot tell “{fewer}” from “{more}”.</source>
        <translation>Nenhuma parte das faixas de incerteza muda claramente a ordem dos cenários, mas, quando {setting} vai de {low} a {high}, estas repetições não distinguem “{fewer}” de “{more}”.</translation>
    </message>
    <message>
        <source>The order of the scenarios holds across the uncertain ranges: every clear difference shows in the lowest, the middle and the highest third of {settings}.</source>
        <translation>A ordem dos cenários se mantém nas faixas de incerteza: toda diferença clara aparece nos terços inferior, médio e superior de {settings}.</translation>
    </message>
    <message>
        <source>The figures stop on the last day, when {share} of the outbreaks under “{name}” are still going on.</source>
        <translation>Os números param no último dia, quando {share} dos surtos com “{name}” ainda estão em curso.</translation>
    </message>
    <message>
        <source>{first} and {last}</source>
        <translation>{first} e {last}</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Repetições</translation>
    </message>
    <message>
        <source>How many outbreaks to simulate. This question needs more than a risk map does.</source>
        <translation>Quantos surtos simular. Esta pergunta exige mais repetições que um mapa de risco.</translation>
    </message>
    <message>
        <source>Focus</source>
        <translation>Foco</translation>
    </message>
    <message>
        <source>Protection area</source>
        <translation>Área de proteção</translation>
    </message>
    <message>
        <source>Without a place</source>
        <translation>Sem localização</translation>
    </message>
    <message>
        <source>{table}, row {row}: {problem}</source>
        <translation>{table}, linha {row}: {problem}</translation>
    </message>
    <message>
        <source>The result “{result}” is neither focus nor clear. Write one of the two, or leave the row out until the result is known.</source>
        <translation>O resultado “{result}” não é foco nem negativa. Escreva um dos dois, ou tire a linha até sair o resultado.</translation>
    </message>
    <message>
        <source>The age of the lesions must be whole days from 0 to {most}, not “{text}”.</source>
        <translation>A idade das lesões deve ser um número inteiro de dias, de 0 a {most}, e não “{text}”.</translation>
    </message>
    <message>
        <source>“{text}” is not a date such as 31/03/2024.</source>
        <translation>“{text}” não é uma data como 31/03/2024.</translation>
    </message>
    <message>
        <source>{farm} is both a focus and clear on {date}. Correct one.</source>
        <translation>{farm} consta como foco e como negativa em {date}. Corrija um dos dois.</translation>
    </message>
    <message>
        <source>No focus was confirmed on or before {today}. Give one, or a later date.</source>
        <translation>Nenhum foco foi confirmado até {today}. Informe um, ou uma data posterior.</translation>
    </message>
    <message>
        <source>{farm} is already a focus, in {table}, row {row}. Keep one of the two.</source>
        <translation>{farm} já é foco, em {table}, linha {row}. Mantenha só um dos dois.</translation>
    </message>
    <message>
        <source>{farm} was culled on {culled}, before its confirmation on {date}.</source>
        <translation>{farm} foi despovoada em {culled}, antes da confirmação em {date}.</translation>
    </message>
    <message>
        <source>{farm} was culled on {culled}, before its visit on {date}.</source>
        <translation>{farm} foi despovoada em {culled}, antes da visita em {date}.</translation>
    </message>
    <message>
        <source>{farm} is given as clear, but with lesions or a date of infection.</source>
        <translation>{farm} consta como negativa, mas com lesões ou data de infecção.</translation>
    </message>
    <message>
        <source>{farm} was infected on {infected}, after its confirmation on {date}.</source>
        <translation>{farm} foi infectada em {infected}, depois da confirmação em {date}.</translation>
    </message>
    <message>
        <source>The lesions on {farm} are older than its infection on {infected}.</source>
        <translation>As lesões em {farm} são anteriores à infecção em {infected}.</translation>
    </message>
    <message>
        <source>The farm “{code}” is not in the data.</source>
        <translation>A propriedade “{code}” não está nos dados.</translation>
    </message>
    <message>
        <source>There is no forecast. {reason}</source>
        <translation>Não há previsão. {reason}</translation>
    </message>
    <message>
        <source>The responses begin tomorrow, and only what happens from then on is counted.</source>
        <translation>As respostas começam amanhã, e só se conta o que acontece a partir daí.</translation>
    </message>
    <message>
        <source>As it stands</source>
        <translation>Como está</translation>
    </message>
    <message>
        <source>Farms probably infected and not yet found: {median} (90%: {low} to {high}).</source>
        <translation>Propriedades provavelmente infectadas e ainda não achadas: {median} (90%: {low} a {high}).</translation>
    </message>
    <message>
        <source>Further foci to expect by {date}: {median} (90%: {low} to {high}).</source>
        <translation>Novos focos esperados até {date}: {median} (90%: {low} a {high}).</translation>
    </message>
    <message>
        <source>Where it likeliest began: {farms}.</source>
        <translation>Origem mais provável: {farms}.</translation>
    </message>
    <message>
        <source>With a fixed delay to the first detection, the first farm infected is nearly always the first found. Look for an earlier source all the same.</source>
        <translation>Com um prazo fixo até a primeira detecção, a primeira propriedade infectada é quase sempre a primeira achada. Procure uma origem anterior mesmo assim.</translation>
    </message>
    <message>
        <source>The foci put {value} near {median} (90%: {low} to {high}), of {least} to {most}.</source>
        <translation>Os focos situam {value} perto de {median} (90%: {low} a {high}), na faixa de {least} a {most}.</translation>
    </message>
    <message>
        <source>The foci say little yet about: {values}.</source>
        <translation>Os focos ainda dizem pouco sobre: {values}.</translation>
    </message>
    <message>
        <source>Forecast: {runs} runs of “{disease}” from {start}, seed {seed}.</source>
        <translation>Previsão: {runs} repetições de “{disease}” desde {start}, semente {seed}.</translation>
    </message>
    <message>
        <source>The foci were forced into the runs, which is an approximation.</source>
        <translation>Os focos foram impostos às repetições, o que é uma aproximação.</translation>
    </message>
    <message>
        <source>Only runs that matched the findings were kept, worth {count} of equal weight.</source>
        <translation>Só foram mantidas as repetições compatíveis com os achados, que valem por {count} de mesmo peso.</translation>
    </message>
    <message>
        <source>The forecast assumes that no farm is culled from tomorrow. See {name}.</source>
        <translation>A previsão supõe que nenhuma propriedade é despovoada a partir de amanhã. Veja {name}.</translation>
    </message>
    <message>
        <source>The GTAs from {date} on are synthetic. They count in the forecast only.</source>
        <translation>As GTAs a partir de {date} são sintéticas. Elas só contam na previsão.</translation>
    </message>
    <message>
        <source>No animal moves from {date} on.</source>
        <translation>Nenhum animal transita a partir de {date}.</translation>
    </message>
    <message>
        <source>The outbreak does not fit the model.</source>
        <translation>O surto não se ajusta ao modelo.</translation>
    </message>
    <message>
        <source>Foci that hold no animal in the data, and so spread little or nothing: {farms}.</source>
        <translation>Focos que não têm animais nos dados, e por isso transmitem pouco ou nada: {farms}.</translation>
    </message>
    <message>
        <source>With under {runs} runs the chances and the bands are rough. Use more runs.</source>
        <translation>Com menos de {runs} repetições, as probabilidades e as faixas são grosseiras. Use mais repetições.</translation>
    </message>
    <message>
        <source>Foci to which no GTA or neighbour could have brought it: {count} ({farms}). Look for unrecorded movements, unseen foci or another introduction, and expect more foci than are forecast.</source>
        <translation>Focos aos quais nenhuma GTA ou vizinho poderia ter levado a doença: {count} ({farms}). Procure trânsito sem registro, focos ocultos ou outra introdução, e espere mais focos que os previstos.</translation>
    </message>
    <message>
        <source>The foci have lately infected about {observed} farms, where it expects {expected}. Change the transmission, or give it a wider range in {name}.</source>
        <translation>Os focos infectaram ultimamente cerca de {observed} propriedades, e o modelo espera {expected}. Mude a transmissão, ou dê a ela uma faixa mais ampla em {name}.</translation>
    </message>
    <message>
        <source>The foci push {value} to an end of its range, {end}. Widen it in {name}.</source>
        <translation>Os focos empurram {value} para um extremo da faixa, {end}. Amplie-a em {name}.</translation>
    </message>
    <message>
        <source>No rule of detection is set, so only tracing finds further foci. Give {name}.</source>
        <translation>Não há regra de detecção, e só o rastreamento acha novos focos. Informe {name}.</translation>
    </message>
    <message>
        <source>Foci that were found later than {name} allows: {count} of {foci}. Other farms may be as late, and the forecast misses them. Lengthen that delay.</source>
        <translation>Focos achados mais tarde do que {name} admite: {count} de {foci}. Outras propriedades podem ter o mesmo atraso, e a previsão não as vê. Aumente esse prazo.</translation>
    </message>
    <message>
        <source>Findings after {today}, which were ignored: {count}.</source>
        <translation>Achados posteriores a {today}, que foram ignorados: {count}.</translation>
    </message>
    <message>
        <source>Foci on {today}: {count}. Culled: {culled}. Visits found clear: {clear}.</source>
        <translation>Focos em {today}: {count}. Despovoados: {culled}. Visitas negativas: {clear}.</translation>
    </message>
    <message>
        <source>{area}. Farms: {farms}.</source>
        <translation>{area}. Propriedades: {farms}.</translation>
    </message>
    <message>
        <source>{area}. Farms: {farms}. Animals: {animals}.</source>
        <translation>{area}. Propriedades: {farms}. Animais: {animals}.</translation>
    </message>
    <message>
        <source>Contacts on the GTAs on record: {count}. Direct: {direct}. Slaughter plants: {plants}.</source>
        <translation>Contatos nas GTAs registradas: {count}. Diretos: {direct}. Abatedouros: {plants}.</translation>
    </message>
    <message>
        <source>Farms to visit: {count}. Due today: {due}.</source>
        <translation>Propriedades a visitar: {count}. Para hoje: {due}.</translation>
    </message>
    <message>
        <source>Visit first: {farms}.</source>
        <translation>Visitar primeiro: {farms}.</translation>
    </message>
    <message>
        <source>At {count} visits a day, the list is done on {date}.</source>
        <translation>Com {count} visitas por dia, a lista termina em {date}.</translation>
    </message>
    <message>
        <source>There is no GTA up to today, so no contact could be traced.</source>
        <translation>Não há GTA até hoje, e nenhum contato pôde ser rastreado.</translation>
    </message>
    <message>
        <source>The GTAs end on {last}, and today is {today}. Whatever moved in between is missing from the contacts and the forecast: export the GTAs again.</source>
        <translation>As GTAs terminam em {last}, e hoje é {today}. O que transitou nesse intervalo falta nos contatos e na previsão: exporte as GTAs de novo.</translation>
    </message>
    <message>
        <source>Foci without a place, which have no areas around them: {farms}.</source>
        <translation>Focos sem localização, que ficam sem áreas ao redor: {farms}.</translation>
    </message>
    <message>
        <source>Farms without a place in the municipalities that the areas touch: {count}. They may be inside an area, and are listed apart.</source>
        <translation>Propriedades sem localização nos municípios que as áreas tocam: {count}. Elas podem estar dentro de uma área, e são listadas à parte.</translation>
    </message>
    <message>
        <source>{table}: columns that were not used: {headers}.</source>
        <translation>{table}: colunas que não foram usadas: {headers}.</translation>
    </message>
    <message>
        <source>Pasted findings</source>
        <translation>Achados colados</translation>
    </message>
    <message>
        <source>The farm&apos;s code is missing.</source>
        <translation>Falta o código da propriedade.</translation>
    </message>
    <message>
        <source>The date of the confirmation or visit is missing.</source>
        <translation>Falta a data da confirmação ou da visita.</translation>
    </message>
    <message>
        <source>The setting {name} has “{pair}”, but the roles are: {roles}.</source>
        <translation>O parâmetro {name} tem “{pair}”, mas os papéis são: {roles}.</translation>
    </message>
    <message>
        <source>{table} has no column “{name}” to take as {role}. Its columns are: {headers}.</source>
        <translation>{table} não tem a coluna “{name}” para usar como {role}. As colunas são: {headers}.</translation>
    </message>
    <message>
        <source>Areas and culling of foci</source>
        <translation>Áreas e sacrifício nos focos</translation>
    </message>
    <message>
        <source>With ring vaccination ({km} km)</source>
        <translation>Com vacinação em anel ({km} km)</translation>
    </message>
    <message>
        <source>With pre-emptive culling ({km} km)</source>
        <translation>Com sacrifício preventivo ({km} km)</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Achados</translation>
    </message>
    <message>
        <source>Contacts and visits</source>
        <translation>Contatos e visitas</translation>
    </message>
    <message>
        <source>Responses to compare</source>
        <translation>Respostas a comparar</translation>
    </message>
    <message>
        <source>Table of findings</source>
        <translation>Tabela de achados</translation>
    </message>
    <message>
        <source>A row for each focus or clear visit: the farm&apos;s code, the date and the result.</source>
        <translation>Uma linha para cada foco ou visita negativa: o código da propriedade, a data e o resultado.</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoje</translation>
    </message>
    <message>
        <source>Later findings, culls and GTAs are ignored. Blank is the last finding&apos;s date.</source>
        <translation>Achados, sacrifícios e GTAs posteriores são ignorados. Em branco, é a data do último achado.</translation>
    </message>
    <message>
        <source>Days to forecast</source>
        <translation>Dias de previsão</translation>
    </message>
    <message>
        <source>With 0 nothing is simulated: areas, contacts and visits serve any disease.</source>
        <translation>Com 0 nada é simulado: áreas, contatos e visitas servem para qualquer doença.</translation>
    </message>
    <message>
        <source>Foci</source>
        <translation>Focos</translation>
    </message>
    <message>
        <source>CODE@DATE of the confirmation, such as 1234@31/03/2024. No date is today.</source>
        <translation>CÓDIGO@DATA da confirmação, como 1234@31/03/2024. Sem data, é hoje.</translation>
    </message>
    <message>
        <source>Farms found clear</source>
        <translation>Propriedades negativas</translation>
    </message>
    <message>
        <source>Farms that were inspected and not infected, written in the same way.</source>
        <translation>Propriedades inspecionadas e não infectadas, escritas da mesma forma.</translation>
    </message>
    <message>
        <source>CODE@DATE, then any of result=clear, lesion_days=3, infected=DATE, culled=DATE.</source>
        <translation>CÓDIGO@DATA, seguido do que houver: result=clear, lesion_days=3, infected=DATA, culled=DATA.</translation>
    </message>
    <message>
        <source>Incubation, shortest and longest</source>
        <translation>Incubação mínima e máxima</translation>
    </message>
    <message>
        <source>LOW,HIGH. With the age of the lesions, it bounds a focus&apos;s day of infection.</source>
        <translation>MÍNIMA,MÁXIMA. Com a idade das lesões, delimita o dia da infecção de um foco.</translation>
    </message>
    <message>
        <source>Columns of the findings</source>
        <translation>Colunas dos achados</translation>
    </message>
    <message>
        <source>ROLE=NAME, for id, date, result, lesion_days, infected or culled.</source>
        <translation>PAPEL=NOME, para id, date, result, lesion_days, infected ou culled.</translation>
    </message>
    <message>
        <source>Most steps</source>
        <translation>Máximo de passos</translation>
    </message>
    <message>
        <source>1 finds only direct contacts. Blank follows every chain to its end.</source>
        <translation>1 encontra só os contatos diretos. Em branco, segue cada cadeia até o fim.</translation>
    </message>
    <message>
        <source>Days between visits</source>
        <translation>Dias entre as visitas</translation>
    </message>
    <message>
        <source>In the perifocal area, and in the surveillance area and for contacts.</source>
        <translation>Na área perifocal, e na área de vigilância e nos contatos.</translation>
    </message>
    <message>
        <source>Visits per day</source>
        <translation>Visitas por dia</translation>
    </message>
    <message>
        <source>The farms that all the teams together can visit in a day. Blank is no limit.</source>
        <translation>As propriedades que todas as equipes juntas conseguem visitar em um dia. Em branco, não há limite.</translation>
    </message>
    <message>
        <source>Compare the usual responses</source>
        <translation>Comparar as respostas usuais</translation>
    </message>
    <message>
        <source>Areas and culling of foci: alone, with ring vaccination, and with ring culling.</source>
        <translation>Áreas e sacrifício nos focos: sozinhos, com vacinação em anel e com sacrifício preventivo.</translation>
    </message>
    <message>
        <source>Other responses</source>
        <translation>Outras respostas</translation>
    </message>
    <message>
        <source>JSON files of settings, or earlier run.json files. Each begins tomorrow.</source>
        <translation>Arquivos JSON de parâmetros, ou arquivos run.json anteriores. Cada um começa amanhã.</translation>
    </message>
    <message>
        <source>How many outbreaks to simulate.</source>
        <translation>Quantos surtos simular.</translation>
    </message>
    <message>
        <source>Earliest introduction</source>
        <translation>Introdução a partir de</translation>
    </message>
    <message>
        <source>The infection came in no earlier. Blank judges by the first focus.</source>
        <translation>A infecção não entrou antes desta data. Em branco, é estimada pelo primeiro foco.</translation>
    </message>
    <message>
        <source>The setting {name} takes two numbers, the smaller first: 2,14.</source>
        <translation>O parâmetro {name} recebe dois números, o menor primeiro: 2,14.</translation>
    </message>
    <message>
        <source>The setting {name} takes two numbers: 3,7.</source>
        <translation>O parâmetro {name} recebe dois números: 3,7.</translation>
    </message>
    <message>
        <source>The setting {name} must be at least {other}, or 0 for no such area.</source>
        <translation>O parâmetro {name} deve ser pelo menos igual a {other}, ou 0 para não haver essa área.</translation>
    </message>
    <message>
        <source>Give at least one focus, in {typed} or in {table}.</source>
        <translation>Informe pelo menos um foco, em {typed} ou em {table}.</translation>
    </message>
    <message>
        <source>Give the setting {name}.</source>
        <translation>Informe o parâmetro {name}.</translation>
    </message>
    <message>
        <source>The setting {name} ({start}) is after the first focus. Leave it blank.</source>
        <translation>O parâmetro {name} ({start}) é posterior ao primeiro foco. Deixe-o em branco.</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>Contato</translation>
    </message>
    <message>
        <source>Slaughter plant</source>
        <translation>Abatedouro</translation>
    </message>
    <message>
        <source>Among the likeliest</source>
        <translation>Entre as de maior risco</translation>
    </message>
    <message>
        <source>Received animals from the focus {focus} on {date}.</source>
        <translation>Recebeu animais do foco {focus} em {date}.</translation>
    </message>
    <message>
        <source>Sent animals to the focus {focus} on {date}.</source>
        <translation>Enviou animais ao foco {focus} em {date}.</translation>
    </message>
    <message>
        <source>Reached from the focus {focus} on {date}, in {steps} movements.</source>
        <translation>Alcançada a partir do foco {focus} em {date}, em {steps} movimentações.</translation>
    </message>
    <message>
        <source>Its GTA of {date} leads to the focus {focus}, in {steps} movements.</source>
        <translation>Sua GTA de {date} leva ao foco {focus}, em {steps} movimentações.</translation>
    </message>
    <message>
        <source>Received animals of the focus {focus} for slaughter on {date}.</source>
        <translation>Recebeu animais do foco {focus} para abate em {date}.</translation>
    </message>
    <message>
        <source>The simulation puts it among the likeliest to be infected.</source>
        <translation>A simulação a coloca entre as de maior risco de infecção.</translation>
    </message>
    <message>
        <source>{area}, {km} km from the focus {focus}.</source>
        <translation>{area}, a {km} km do foco {focus}.</translation>
    </message>
    <message>
        <source>Sentinels</source>
        <translation>Sentinelas</translation>
    </message>
    <message>
        <source>How many farms to watch.</source>
        <translation>Quantas propriedades vigiar.</translation>
    </message>
    <message>
        <source>Choose among</source>
        <translation>Escolher entre</translation>
    </message>
    <message>
        <source>Codes of the farms that could be watched. None allows every farm.</source>
        <translation>Códigos das propriedades que podem ser vigiadas. Em branco, todas.</translation>
    </message>
    <message>
        <source>Random farms</source>
        <translation>Propriedades ao acaso</translation>
    </message>
    <message>
        <source>Sentinels: {count}. Together they catch {coverage} of the outbreaks that start at {farms} and spread from there (95% interval: {low} to {high}).</source>
        <translation>Sentinelas: {count}. Juntas, captam {coverage} dos surtos que começam em {farms} e dali se espalham (intervalo de 95%: {low} a {high}).</translation>
    </message>
    <message>
        <source>Sentinels: {count}. Together they catch {coverage} of the outbreaks that reach a second farm (95% interval: {low} to {high}).</source>
        <translation>Sentinelas: {count}. Juntas, captam {coverage} dos surtos que atingem uma segunda propriedade (intervalo de 95%: {low} a {high}).</translation>
    </message>
    <message>
        <source>The first to watch: {farms}.</source>
        <translation>As primeiras a vigiar: {farms}.</translation>
    </message>
    <message>
        <source>As many farms by other rules catch: {rules}.</source>
        <translation>Por outros critérios, o mesmo número de propriedades capta: {rules}.</translation>
    </message>
    <message>
        <source>Measured on {outbreaks} such outbreaks in {runs} runs that the choice did not see, from {start} to {end}, seed {seed}.</source>
        <translation>Medido em {outbreaks} desses surtos, em {runs} repetições não usadas na escolha, de {start} a {end}, semente {seed}.</translation>
    </message>
    <message>
        <source>These sentinels suit only outbreaks that start on the index farms, which are never chosen. To watch for an outbreak anywhere, leave {name} blank.</source>
        <translation>Estas sentinelas servem apenas para surtos que começam nos focos iniciais, que nunca são escolhidos. Para vigiar um surto em qualquer lugar, deixe {name} em branco.</translation>
    </message>
    <message>
        <source>The choice rests on few outbreaks that reached a second farm: {count}. Use more runs.</source>
        <translation>A escolha se baseia em poucos surtos que atingiram uma segunda propriedade: {count}. Use mais repetições.</translation>
    </message>
    <message>
        <source>There are fewer farms to choose among than sentinels asked for: {count}.</source>
        <translation>Há menos propriedades candidatas do que sentinelas pedidas: {count}.</translation>
    </message>
    <message>
        <source>From rank {rank} on, no farm caught an outbreak that the earlier ones missed. These are ranked by how often they were infected.</source>
        <translation>Da posição {rank} em diante, nenhuma propriedade captou um surto que as anteriores perderam. Essas estão ordenadas pela frequência com que foram infectadas.</translation>
    </message>
    <message>
        <source>The outbreaks are so large that, to spare memory, only the first {runs} runs chose the sentinels.</source>
        <translation>Os surtos são tão grandes que, para poupar memória, só as primeiras {runs} repetições foram usadas na escolha das sentinelas.</translation>
    </message>
    <message>
        <source>An index farm cannot be a sentinel. Name other farms in {name}.</source>
        <translation>Um foco inicial não pode ser sentinela. Indique outras propriedades em {name}.</translation>
    </message>
    <message>
        <source>Too few runs infect a second farm for sentinels to be chosen and measured. Use more runs, more days or a higher probability.</source>
        <translation>Pouquíssimas repetições infectam uma segunda propriedade, e não há como escolher e avaliar sentinelas. Use mais repetições, mais dias ou uma probabilidade maior.</translation>
    </message>
    <message>
        <source>The farm “{code}” is both infected and clear on {date}. Correct one.</source>
        <translation>A propriedade “{code}” consta como infectada e como negativa em {date:%d/%m/%Y}. Corrija um dos achados.</translation>
    </message>
    <message>
        <source>The finding {finding} is outside the dates, {start} to {end}. Set start before the infection could have come in, and end to the last finding or later.</source>
        <translation>O achado {finding} está fora do período, de {start:%d/%m/%Y} a {end:%d/%m/%Y}. Ponha a data inicial antes da possível entrada da infecção, e a final no último achado ou depois.</translation>
    </message>
    <message>
        <source>Farms found infected</source>
        <translation>Propriedades com foco</translation>
    </message>
    <message>
        <source>A farm&apos;s code, or CODE@DATE such as 1234@2024-03-31. No date is the end date.</source>
        <translation>O código de uma propriedade, ou CÓDIGO@DATA, como 1234@2024-03-31. Sem data, vale a data final.</translation>
    </message>
    <message>
        <source>Give the setting infected: at least one farm found infected.</source>
        <translation>Informe o parâmetro infected: ao menos uma propriedade com foco.</translation>
    </message>
    <message>
        <source>Likeliest sources: {farms}.</source>
        <translation>Origens mais prováveis: {farms}.</translation>
    </message>
    <message>
        <source>Farms in the shortest list that holds the source with {chance}: {count}.</source>
        <translation>Propriedades na menor lista que contém a origem com {chance} de probabilidade: {count}.</translation>
    </message>
    <message>
        <source>Introduced around {median}; with 90% probability from {first} to {last}.</source>
        <translation>Introdução por volta de {median:%d/%m/%Y}; com 90% de probabilidade, de {first:%d/%m/%Y} a {last:%d/%m/%Y}.</translation>
    </message>
    <message>
        <source>Inspect next: {farms}.</source>
        <translation>Inspecionar a seguir: {farms}.</translation>
    </message>
    <message>
        <source>The sources&apos; probabilities are within about {points} percentage points (95%).</source>
        <translation>As probabilidades das origens têm margem de erro de cerca de {points} pontos percentuais (95%).</translation>
    </message>
    <message>
        <source>Runs that matched the findings: {matched} of {runs}, worth {effective} of equal weight. Candidate farms: {farms}. From {start} to {end}, seed {seed}.</source>
        <translation>Repetições compatíveis com os achados: {matched} de {runs}, equivalentes a {effective} de mesmo peso. Propriedades candidatas: {farms}. De {start:%d/%m/%Y} a {end:%d/%m/%Y}, semente {seed}.</translation>
    </message>
    <message>
        <source>No single introduction explains these findings.</source>
        <translation>Nenhuma introdução única explica estes achados.</translation>
    </message>
    <message>
        <source>No run matched these findings, so no source can be named.</source>
        <translation>Nenhuma repetição foi compatível com estes achados, e não há como apontar uma origem.</translation>
    </message>
    <message>
        <source>Too few runs matched these findings to say where the outbreak started.</source>
        <translation>Pouquíssimas repetições foram compatíveis com estes achados, e não há como dizer onde o surto começou.</translation>
    </message>
    <message>
        <source>Between these dates, no farm that could be the index has a chain of contacts to every farm found infected. There may have been several introductions, an earlier one, or spread without a GTA: try fewer farms at a time, an earlier start, local-spread, or index-pool all.</source>
        <translation>Neste período, nenhum possível foco inicial tem uma cadeia de contatos até todas as propriedades com foco. Pode ter havido várias introduções, uma introdução anterior ou difusão sem GTA: tente menos propriedades de cada vez, uma data inicial anterior, local-spread ou index-pool all.</translation>
    </message>
    <message>
        <source>Chains of contacts exist, but under these settings the findings are impossible or very rare from a single introduction. Try more runs or fewer findings, and check the dates and the disease&apos;s settings.</source>
        <translation>Há cadeias de contatos, mas, com estes parâmetros, os achados são impossíveis ou muito raros a partir de uma única introdução. Tente mais repetições ou menos achados, e confira as datas e os parâmetros da doença.</translation>
    </message>
    <message>
        <source>The probabilities in the tables are not to be trusted, and are not mapped. Try about {runs} runs, or fewer findings.</source>
        <translation>As probabilidades das tabelas não são confiáveis e não foram mapeadas. Tente cerca de {runs} repetições, ou menos achados.</translation>
    </message>
    <message>
        <source>The measure that follows the risk best in {model}: {measure}, with a rank correlation of {correlation}.</source>
        <translation>A medida que melhor acompanha o risco em {model}: {measure}, com correlação de postos de {correlation}.</translation>
    </message>
    <message>
        <source>The best of the five measures in Pena&apos;s study: {measure}, {correlation}.</source>
        <translation>A melhor das cinco medidas do estudo de Pena: {measure}, {correlation}.</translation>
    </message>
    <message>
        <source>Months in which {measure} is the best: {count} of {months}.</source>
        <translation>Meses em que a melhor medida é {measure}: {count} de {months}.</translation>
    </message>
    <message>
        <source>{model}: {farms} farms infected on the last day, on average over {runs} runs.</source>
        <translation>{model}: {farms} propriedades infectadas no último dia, na média de {runs} repetições.</translation>
    </message>
    <message>
        <source>The models from {start} to {end}, seed {seed}.</source>
        <translation>Os modelos de {start} a {end}, semente {seed}.</translation>
    </message>
    <message>
        <source>The month from {start} is left out. {reason}</source>
        <translation>O mês iniciado em {start} ficou de fora. {reason}</translation>
    </message>
    <message>
        <source>Models to compare</source>
        <translation>Modelos a comparar</translation>
    </message>
    <message>
        <source>None chosen is farm, greenwood and reed-frost, as far as the data allows.</source>
        <translation>Sem escolha, farm, greenwood e reed-frost, conforme os dados permitirem.</translation>
    </message>
    <message>
        <source>Skip the months</source>
        <translation>Pular os meses</translation>
    </message>
    <message>
        <source>Do not also simulate 28 days from the start of each month of the GTAs.</source>
        <translation>Não simular também 28 dias a partir do início de cada mês das GTAs.</translation>
    </message>
    <message>
        <source>Take the risk on the last day</source>
        <translation>Considerar o risco no último dia</translation>
    </message>
    <message>
        <source>Set the measures against vulnerability even with recovery or control, as Pena did.</source>
        <translation>Compara as medidas com a vulnerabilidade mesmo com recuperação ou controle, como fez Pena.</translation>
    </message>
    <message>
        <source>The setting {name} has no meaning in the model {model}. Remove it.</source>
        <translation>O parâmetro {name} não se aplica ao modelo {model}. Remova-o.</translation>
    </message>
    <message>
        <source>it needs the number of animals on each GTA</source>
        <translation>precisa do número de animais de cada GTA</translation>
    </message>
    <message>
        <source>it needs the herd size of each farm</source>
        <translation>precisa do rebanho de cada propriedade</translation>
    </message>
    <message>
        <source>Farm level</source>
        <translation>Nível de propriedade</translation>
    </message>
    <message>
        <source>Head count</source>
        <translation>Número de cabeças</translation>
    </message>
    <message>
        <source>Greenwood</source>
        <translation>Greenwood</translation>
    </message>
    <message>
        <source>Reed-Frost</source>
        <translation>Reed-Frost</translation>
    </message>
    <message>
        <source>Mass action</source>
        <translation>Ação de massas</translation>
    </message>
    <message>
        <source>The setting {setting} names the species “{name}”, which is not among those simulated: {species}.</source>
        <translation>O parâmetro {setting} cita a espécie “{name}”, que não está entre as simuladas: {species}.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nenhum</translation>
    </message>
    <message>
        <source>A code was taken as another spelling of the same farm&apos;s.</source>
        <translation>Um código foi tomado como outra grafia do código da mesma propriedade.</translation>
    </message>
    <message>
        <source>Codes that the GTAs spell in two ways count as two farms: {count}, as “{code}” and “{other}” ({rows}). If they are one, use the setting {setting}.</source>
        <translation>Códigos que as GTAs grafam de duas formas contam como duas propriedades: {count}, como “{code}” e “{other}” ({rows}). Se forem uma só, use o parâmetro {setting}.</translation>
    </message>
    <message>
        <source>Join the spellings</source>
        <translation>Unir as grafias</translation>
    </message>
    <message>
        <source>The setting {setting} names the code “{code}”, which no table has.</source>
        <translation>O parâmetro {setting} indica o código “{code}”, que não está em nenhuma tabela.</translation>
    </message>
    <message>
        <source>A code that names no farm was taken as a blank.</source>
        <translation>Um código que não indica propriedade foi tomado como vazio.</translation>
    </message>
    <message>
        <source>These codes name no farm, and were taken as blanks so that they link no farms: {codes} ({rows}).</source>
        <translation>Estes códigos não indicam propriedade e foram tomados como vazios, para que não liguem propriedades: {codes} ({rows}).</translation>
    </message>
    <message>
        <source>These codes may stand for any unknown farm, and would then link strangers: {codes} ({rows}). If so, give them in the setting {setting}.</source>
        <translation>Estes códigos podem representar qualquer propriedade desconhecida, e então criariam contatos falsos: {codes} ({rows}). Se for o caso, informe-os no parâmetro {setting}.</translation>
    </message>
    <message>
        <source>“{code}” is no farm</source>
        <translation>“{code}” não é propriedade</translation>
    </message>
    <message>
        <source>Farms that receive from very many and never send: {count}. {farm} receives from {senders} ({rows}). If it is a slaughter plant, give those GTAs&apos; purpose in the setting {slaughter}, or its code in {setting}.</source>
        <translation>Propriedades que recebem de muitas outras e nunca enviam: {count}. {farm} recebe de {senders} ({rows}). Se for um frigorífico, informe a finalidade dessas GTAs no parâmetro {slaughter}, ou seu código em {setting}.</translation>
    </message>
    <message>
        <source>Slaughter plants, by their name or kind, that get GTAs taken as trade and so count as farms: {count}, as {farm} ({rows}). If they are plants, give their codes in the setting {setting}.</source>
        <translation>Abatedouros, pelo nome ou pelo tipo, que recebem GTAs tomadas como trânsito e por isso contam como propriedades: {count}, como {farm} ({rows}). Se forem abatedouros, informe seus códigos no parâmetro {setting}.</translation>
    </message>
    <message>
        <source>They are slaughter plants</source>
        <translation>São abatedouros</translation>
    </message>
    <message>
        <source>GTAs without an origin bring no infection: {count} ({share}; {rows}). If these cells were merged with the one above them, fill them in.</source>
        <translation>GTAs sem origem não trazem infecção: {count} ({share}; {rows}). Se essas células estavam mescladas com a de cima, preencha-as.</translation>
    </message>
    <message>
        <source>The setting {setting} changes nothing, as {table} has no coordinates.</source>
        <translation>O parâmetro {setting} nada altera, pois {table} não tem coordenadas.</translation>
    </message>
    <message>
        <source>The farm has no place.</source>
        <translation>A propriedade não tem localização.</translation>
    </message>
    <message>
        <source>The place is impossible, and was left blank.</source>
        <translation>A localização é impossível, e ficou em branco.</translation>
    </message>
    <message>
        <source>No coordinates were found in {table}.</source>
        <translation>Nenhuma coordenada foi encontrada em {table}.</translation>
    </message>
    <message>
        <source>Most places in {table} are not in degrees, and were left blank ({rows}). Give their coordinate system in the setting {setting}, such as EPSG:31981 for UTM zone 21S.</source>
        <translation>A maioria das localizações de {table} não está em graus e ficou vazia ({rows}). Informe o sistema de coordenadas no parâmetro {setting}, como EPSG:31981 para o fuso UTM 21S.</translation>
    </message>
    <message>
        <source>Places that are unreadable or impossible were left blank: {count} ({rows}).</source>
        <translation>Localizações ilegíveis ou impossíveis ficaram vazias: {count} ({rows}).</translation>
    </message>
    <message>
        <source>{table}: eastings and northings that had changed places were swapped back.</source>
        <translation>{table}: as coordenadas leste e norte que estavam trocadas foram destrocadas.</translation>
    </message>
    <message>
        <source>The degrees, minutes and seconds in {table} have neither a sign nor a hemisphere. They were taken as south and west, which puts them in Brazil.</source>
        <translation>Os graus, minutos e segundos de {table} não têm sinal nem hemisfério. Foram tomados como sul e oeste, o que os situa no Brasil.</translation>
    </message>
    <message>
        <source>{table}: the coordinates were taken as UTM, in each row&apos;s zone, on SIRGAS 2000.</source>
        <translation>{table}: as coordenadas foram tomadas como UTM, no fuso de cada linha, em SIRGAS 2000.</translation>
    </message>
    <message>
        <source>The setting {setting} is {crs}, which is no known coordinate system.</source>
        <translation>O parâmetro {setting} é {crs}, que não é um sistema de coordenadas conhecido.</translation>
    </message>
    <message>
        <source>{table} states a coordinate system in metres, but its coordinates look like degrees, so all its places fall together, far from where they are. If so, give {crs} in the setting {setting}.</source>
        <translation>{table} declara um sistema de coordenadas em metros, mas suas coordenadas parecem graus, e por isso todas as localizações caem juntas, longe de onde estão. Se for o caso, informe {crs} no parâmetro {setting}.</translation>
    </message>
    <message>
        <source>They are degrees</source>
        <translation>São graus</translation>
    </message>
    <message>
        <source>GTAs dated far from all others: {count}, as {date} ({rows}). The rest run from {first} to {last}. If a year was mistyped, mend it, or set the dates.</source>
        <translation>GTAs com data distante de todas as outras: {count}, como {date} ({rows}). As demais vão de {first} a {last}. Se um ano foi digitado errado, corrija-o, ou defina as datas.</translation>
    </message>
    <message>
        <source>The signs or the order of the coordinates were mended.</source>
        <translation>Os sinais ou a ordem das coordenadas foram corrigidos.</translation>
    </message>
    <message>
        <source>Places that seem to have a wrong sign, or longitude and latitude swapped: {count} of {all} ({rows}). The one at {place} is outside its region, and would fit at {mended}. The setting {setting} mends them.</source>
        <translation>Localizações que parecem ter sinal errado, ou longitude e latitude trocadas: {count} de {all} ({rows}). A que está em {place} fica fora de sua região, e caberia em {mended}. O parâmetro {setting} as corrige.</translation>
    </message>
    <message>
        <source>Mend the places</source>
        <translation>Corrigir as localizações</translation>
    </message>
    <message>
        <source>Places far from the other farms, or outside the municipality of their geocode: {count} of {all} ({rows}), as {place}. Check them, and the coordinate system.</source>
        <translation>Localizações distantes das outras propriedades, ou fora do município de seu geocódigo: {count} de {all} ({rows}), como {place}. Confira-as, e também o sistema de coordenadas.</translation>
    </message>
    <message>
        <source>Farms that share their exact place with many others, perhaps that of their town: {count} of {all} ({rows}). Local spread and zones take them as next-door neighbours.</source>
        <translation>Propriedades com exatamente a mesma localização de muitas outras, talvez a da sede do município: {count} de {all} ({rows}). A difusão local e as áreas as tomam como vizinhas de cerca.</translation>
    </message>
    <message>
        <source>In {table}, every longitude equals its latitude. Check the columns.</source>
        <translation>Em {table}, toda longitude é igual à latitude. Confira as colunas.</translation>
    </message>
    <message>
        <source>All places in {table} are whole degrees, which is to within 100 km. If the minutes and seconds have columns of their own, name them with the degrees.</source>
        <translation>Todas as localizações de {table} estão em graus inteiros, com precisão de 100 km. Se os minutos e os segundos têm colunas próprias, indique-as junto com a dos graus.</translation>
    </message>
    <message>
        <source>All places in {table} are within a few metres of {place}. Check the columns, and the coordinate system.</source>
        <translation>Todas as localizações de {table} estão a poucos metros de {place}. Confira as colunas e o sistema de coordenadas.</translation>
    </message>
    <message>
        <source>The geocode&apos;s last digit was mended.</source>
        <translation>O último dígito do geocódigo foi corrigido.</translation>
    </message>
    <message>
        <source>The geocode {code} has a wrong last digit, and was taken as {right} ({rows}).</source>
        <translation>O geocódigo {code} tem o último dígito errado e foi tomado como {right} ({rows}).</translation>
    </message>
    <message>
        <source>There are several species in {tables}: {species}. Choose with the setting {setting}.</source>
        <translation>Há várias espécies em {tables}: {species}. Escolha com o parâmetro {setting}.</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>The setting {setting} names “{name}”, but {tables} holds only: {species}.</source>
        <translation>O parâmetro {setting} indica “{name}”, mas em {tables} só há: {species}.</translation>
    </message>
    <message>
        <source>The setting {setting} changes nothing, as no table names a species.</source>
        <translation>O parâmetro {setting} nada altera, pois nenhuma tabela indica a espécie.</translation>
    </message>
    <message>
        <source>{table} does not tell the species apart, which the setting {setting} needs. Give it a column that names the species, or a count for each.</source>
        <translation>{table} não distingue as espécies, como o parâmetro {setting} exige. Inclua uma coluna com a espécie, ou uma contagem para cada uma.</translation>
    </message>
    <message>
        <source>Count the species together</source>
        <translation>Somar as espécies</translation>
    </message>
    <message>
        <source>{table}, column {column}: these counts are not of the chosen species, {species}.</source>
        <translation>{table}, coluna {column}: estas contagens não são das espécies escolhidas, {species}.</translation>
    </message>
    <message>
        <source>The setting {setting} changes nothing, as there are no GTAs to imitate.</source>
        <translation>O parâmetro {setting} nada altera, pois não há GTAs a imitar.</translation>
    </message>
    <message>
        <source>The GTAs from {start} to {end} are synthetic. They imitate {first} to {last}.</source>
        <translation>As GTAs de {start} a {end} são sintéticas. Elas imitam as de {first} a {last}.</translation>
    </message>
    <message>
        <source>The observed GTAs span less than a week, so the weekdays that they lack imitate their average day.</source>
        <translation>As GTAs observadas cobrem menos de uma semana, e por isso os dias da semana que faltam imitam o dia médio.</translation>
    </message>
    <message>
        <source>The GTAs begin on {first}, so no animal moves in the first {count} days of the window.</source>
        <translation>As GTAs começam em {first}, e por isso nenhum animal se move nos primeiros {count} dias do período.</translation>
    </message>
    <message>
        <source>The GTAs end on {last}, so no animal moves in the last {count} days of the window.</source>
        <translation>As GTAs terminam em {last}, e por isso nenhum animal se move nos últimos {count} dias do período.</translation>
    </message>
    <message>
        <source>The setting {setting} gives those days synthetic GTAs.</source>
        <translation>O parâmetro {setting} dá GTAs sintéticas a esses dias.</translation>
    </message>
    <message>
        <source>{table} holds no farm. Fill it in, or do without it.</source>
        <translation>{table} não tem nenhuma propriedade. Preencha a tabela ou siga sem ela.</translation>
    </message>
    <message>
        <source>The row holds totals, headings or a note.</source>
        <translation>A linha contém totais, cabeçalhos ou uma nota.</translation>
    </message>
    <message>
        <source>The species was not chosen.</source>
        <translation>A espécie não está entre as escolhidas.</translation>
    </message>
    <message>
        <source>There is no table of GTAs. Give one in the setting {movements}.</source>
        <translation>Não há tabela de GTAs. Informe uma no parâmetro {movements}.</translation>
    </message>
    <message>
        <source>A count in {column} is merged over several rows, and only the first of them got its animals. These got none: {rows}.</source>
        <translation>Uma contagem em {column} está mesclada em várias linhas, e só a primeira recebeu seus animais. Estas ficaram sem nenhum: {rows}.</translation>
    </message>
    <message>
        <source>{table} has quantities, but {other} has no column recognised as such.</source>
        <translation>{table} tem quantidades, mas {other} não tem coluna reconhecida como tal.</translation>
    </message>
    <message>
        <source>Do without quantities</source>
        <translation>Dispensar as quantidades</translation>
    </message>
    <message>
        <source>{table} and {other} are the same table. Give it only once.</source>
        <translation>{table} e {other} são a mesma tabela. Informe-a só uma vez.</translation>
    </message>
    <message>
        <source>{table}, rows read: {rows}. Columns taken: {columns}.</source>
        <translation>{table}, linhas lidas: {rows}. Colunas usadas: {columns}.</translation>
    </message>
    <message>
        <source>{table}, roles without a column: {roles}.</source>
        <translation>{table}, informações sem coluna: {roles}.</translation>
    </message>
    <message>
        <source>The row repeats an earlier one.</source>
        <translation>A linha repete uma anterior.</translation>
    </message>
    <message>
        <source>The row repeats the total of its permit.</source>
        <translation>A linha repete o total de sua GTA.</translation>
    </message>
    <message>
        <source>The row was added to an earlier one of the same permit.</source>
        <translation>A linha foi somada a uma anterior da mesma GTA.</translation>
    </message>
    <message>
        <source>{table}, row {row}: the permit adds up to over the limit of {limit} animals.</source>
        <translation>{table}, linha {row}: a soma da GTA passa do limite de {limit} animais.</translation>
    </message>
    <message>
        <source>Another row says that the permit was cancelled.</source>
        <translation>Outra linha diz que a GTA foi cancelada.</translation>
    </message>
    <message>
        <source>The row is another status of the same permit.</source>
        <translation>A linha é outra situação da mesma GTA.</translation>
    </message>
    <message>
        <source>All the rows of a permit have the same number in {column} ({rows}), so it was taken as the permit&apos;s total, and counted once. To sum the rows, name that column.</source>
        <translation>Todas as linhas de uma GTA têm o mesmo número em {column} ({rows}), que por isso foi tomado como o total da GTA e contado uma só vez. Para somar as linhas, indique essa coluna.</translation>
    </message>
    <message>
        <source>Sum the rows</source>
        <translation>Somar as linhas</translation>
    </message>
    <message>
        <source>All the rows of a permit have the same number in {column} ({rows}), and were summed. If that is the permit&apos;s total, its animals count several times.</source>
        <translation>Todas as linhas de uma GTA têm o mesmo número em {column} ({rows}) e foram somadas. Se esse é o total da GTA, seus animais contam várias vezes.</translation>
    </message>
    <message>
        <source>Some permits have different rows in two tables, which were summed, as {table}, row {row} and {other}, row {other_row}. If the tables overlap, those animals count twice.</source>
        <translation>Algumas GTAs têm linhas diferentes em duas tabelas, que foram somadas, como {table}, linha {row}, e {other}, linha {other_row}. Se as tabelas se sobrepõem, esses animais contam duas vezes.</translation>
    </message>
    <message>
        <source>The permit was cancelled.</source>
        <translation>A GTA foi cancelada.</translation>
    </message>
    <message>
        <source>There is neither an origin nor a destination.</source>
        <translation>Não há origem nem destino.</translation>
    </message>
    <message>
        <source>The date is unreadable.</source>
        <translation>A data é ilegível.</translation>
    </message>
    <message>
        <source>The quantity is unreadable.</source>
        <translation>A quantidade é ilegível.</translation>
    </message>
    <message>
        <source>The quantity is 0.</source>
        <translation>A quantidade é 0.</translation>
    </message>
    <message>
        <source>Such cells are unreadable, and their GTAs were dropped: {count}.</source>
        <translation>Essas células são ilegíveis, e suas GTAs foram descartadas: {count}.</translation>
    </message>
    <message>
        <source>{count} of {rows} rows are unreadable, which is over 5%. Write dates as 31/03/2024 or 2024-03-31, use the setting {setting}, or name another column.</source>
        <translation>{count} de {rows} linhas são ilegíveis, o que passa de 5%. Escreva as datas como 31/03/2024 ou 2024-03-31, use o parâmetro {setting} ou indique outra coluna.</translation>
    </message>
    <message>
        <source>{count} of {rows} rows are unreadable, which is over 5%. Write each quantity as a whole number of animals, or name another column.</source>
        <translation>{count} de {rows} linhas são ilegíveis, mais de 5%. Escreva cada quantidade como um número inteiro de animais ou indique outra coluna.</translation>
    </message>
    <message>
        <source>The animals for slaughter have no origin.</source>
        <translation>Os animais para abate não têm origem.</translation>
    </message>
    <message>
        <source>The species is blank, and was taken as that of the farm&apos;s largest herd.</source>
        <translation>A espécie está vazia e foi tomada como a do maior rebanho da propriedade.</translation>
    </message>
    <message>
        <source>{table} holds no GTA that can be used.</source>
        <translation>{table} não tem nenhuma GTA que possa ser usada.</translation>
    </message>
    <message>
        <source>The row was added to an earlier one of the farm.</source>
        <translation>A linha foi somada a uma anterior da mesma propriedade.</translation>
    </message>
    <message>
        <source>The species is blank, and was taken as {species}.</source>
        <translation>A espécie está vazia e foi tomada como {species}.</translation>
    </message>
    <message>
        <source>The farm has no code.</source>
        <translation>A propriedade não tem código.</translation>
    </message>
    <message>
        <source>Several farms have this code.</source>
        <translation>Várias propriedades têm este código.</translation>
    </message>
    <message>
        <source>The herd is negative.</source>
        <translation>O rebanho é negativo.</translation>
    </message>
    <message>
        <source>The farm has rows of a later year.</source>
        <translation>A propriedade tem linhas de um ano mais recente.</translation>
    </message>
    <message>
        <source>Rows of one farm were summed though their dates in {column} differ, as {others} differs too ({rows}). To keep only each farm&apos;s latest, name that column as {role}.</source>
        <translation>Linhas de uma mesma propriedade foram somadas, embora suas datas em {column} difiram, pois também diferem em {others} ({rows}). Para manter só a mais recente de cada propriedade, indique essa coluna como {role}.</translation>
    </message>
    <message>
        <source>Keep the latest</source>
        <translation>Manter a mais recente</translation>
    </message>
    <message>
        <source>The farm has rows of a later date.</source>
        <translation>A propriedade tem linhas de data posterior.</translation>
    </message>
    <message>
        <source>All the rows of a farm have the same number in {column} ({rows}), so it was taken as the farm&apos;s total, and counted once. To sum the rows, name that column.</source>
        <translation>Todas as linhas de uma propriedade têm o mesmo número em {column} ({rows}), que foi tomado como o total dela e contado uma só vez. Para somar as linhas, indique essa coluna.</translation>
    </message>
    <message>
        <source>All the rows of a farm have the same number in {column} ({rows}), and were summed. If that is the farm&apos;s total, its animals count several times.</source>
        <translation>Todas as linhas de uma propriedade têm o mesmo número em {column} ({rows}), e foram somadas. Se esse for o total dela, seus animais contam várias vezes.</translation>
    </message>
    <message>
        <source>The herd is missing, and was taken as 0.</source>
        <translation>O rebanho não foi informado, e foi considerado 0.</translation>
    </message>
    <message>
        <source>The herd is unreadable, and was taken as 0.</source>
        <translation>O rebanho é ilegível, e foi considerado 0.</translation>
    </message>
    <message>
        <source>The herd is negative, and was taken as 0.</source>
        <translation>O rebanho é negativo, e foi considerado 0.</translation>
    </message>
    <message>
        <source>{count} of {rows} rows are unreadable, which is over 5%. Write whole numbers, or name another column.</source>
        <translation>{count} de {rows} linhas são ilegíveis, mais de 5%. Escreva números inteiros ou indique outra coluna.</translation>
    </message>
    <message>
        <source>The GTAs would take herds below 0 (farms: {count}). Farm “{code}” ({table}, row {row}) holds {herd} and needs {needed}. Mend the herds, or change the setting {setting}.</source>
        <translation>As GTAs deixariam rebanhos abaixo de 0 (propriedades: {count}). A propriedade “{code}” ({table}, linha {row}) tem {herd} e precisa de {needed}. Corrija os rebanhos ou altere o parâmetro {setting}.</translation>
    </message>
    <message>
        <source>Farm “{code}” ({table}, row {row}) would need a herd of {needed} for its GTAs, which is over the limit of {limit} animals. Check its quantities.</source>
        <translation>A propriedade “{code}” ({table}, linha {row}) precisaria de um rebanho de {needed} para suas GTAs, o que passa do limite de {limit} animais. Confira as quantidades.</translation>
    </message>
    <message>
        <source>The herd of farm {code} was raised by {lack}, from {herd}, to cover its GTAs.</source>
        <translation>O rebanho da propriedade {code}, que era de {herd}, foi aumentado em {lack} para cobrir suas GTAs.</translation>
    </message>
    <message>
        <source>The GTAs would take the herd below 0.</source>
        <translation>As GTAs deixariam o rebanho negativo.</translation>
    </message>
    <message>
        <source>Herds raised so that the GTAs never take them below 0: {count}, by {animals} animals in all.</source>
        <translation>Rebanhos aumentados para que as GTAs nunca os deixem negativos: {count}, em {animals} animais ao todo.</translation>
    </message>
    <message>
        <source>The origin or the destination was dropped, as its herd would go below 0.</source>
        <translation>A origem ou o destino foi descartado, pois seu rebanho ficaria negativo.</translation>
    </message>
    <message>
        <source>The GTAs would take the herd of farm {code} below 0.</source>
        <translation>As GTAs deixariam negativo o rebanho da propriedade {code}.</translation>
    </message>
    <message>
        <source>Farms dropped with their GTAs, as their herds would go below 0: {count}.</source>
        <translation>Propriedades descartadas com suas GTAs, pois seus rebanhos ficariam negativos: {count}.</translation>
    </message>
    <message>
        <source>The setting {setting} drops farms, but there is no table of farms.</source>
        <translation>O parâmetro {setting} descarta propriedades, mas não há tabela de propriedades.</translation>
    </message>
    <message>
        <source>Each farm that is not in the register starts with {herd}.</source>
        <translation>Cada propriedade fora do cadastro começa com um rebanho de {herd}.</translation>
    </message>
    <message>
        <source>The setting {setting} needs a table of farms with their herds.</source>
        <translation>O parâmetro {setting} precisa de uma tabela de propriedades com seus rebanhos.</translation>
    </message>
    <message>
        <source>No farm of the GTAs is in {table}: their codes look like “{code}”, and its codes like “{other}”.</source>
        <translation>Nenhuma propriedade das GTAs está em {table}: os códigos delas são como “{code}”, e os do cadastro, como “{other}”.</translation>
    </message>
    <message>
        <source>Farms in the GTAs but not in {table}: {count} of {farms} ({share}), as “{code}” ({rows}).</source>
        <translation>Propriedades das GTAs que faltam em {table}: {count} de {farms} ({share}), como “{code}” ({rows}).</translation>
    </message>
    <message>
        <source>Farm {code} is not in the register, and was kept without a place.</source>
        <translation>A propriedade {code} não está no cadastro, e foi mantida sem localização.</translation>
    </message>
    <message>
        <source>The farm is not in the register.</source>
        <translation>A propriedade não está no cadastro.</translation>
    </message>
    <message>
        <source>Some codes match only without leading zeros, as “{code}” and “{other}” do.</source>
        <translation>Alguns códigos só coincidem sem os zeros à esquerda, como “{code}” e “{other}”.</translation>
    </message>
    <message>
        <source>Some codes match only without the farm&apos;s name, as “{code}” and “{other}” do.</source>
        <translation>Alguns códigos só coincidem sem o nome da propriedade, como “{code}” e “{other}”.</translation>
    </message>
    <message>
        <source>Some codes match only without punctuation or case, as “{code}” and “{other}” do.</source>
        <translation>Alguns códigos só coincidem ignorando pontuação ou maiúsculas, como “{code}” e “{other}”.</translation>
    </message>
    <message>
        <source>If they are one farm, use the setting {setting}.</source>
        <translation>Se forem uma só propriedade, use o parâmetro {setting}.</translation>
    </message>
    <message>
        <source>To slaughter: {count}.</source>
        <translation>Para abate: {count}.</translation>
    </message>
    <message>
        <source>Without a destination: {count}.</source>
        <translation>Sem destino: {count}.</translation>
    </message>
    <message>
        <source>Without an origin: {count}.</source>
        <translation>Sem origem: {count}.</translation>
    </message>
    <message>
        <source>Births: {count}.</source>
        <translation>Nascimentos: {count}.</translation>
    </message>
    <message>
        <source>Deaths: {count}.</source>
        <translation>Mortes: {count}.</translation>
    </message>
    <message>
        <source>The origin or the destination is not in the register.</source>
        <translation>A origem ou o destino não está no cadastro.</translation>
    </message>
    <message>
        <source>The origin is also the destination, so it counts only on municipal maps.</source>
        <translation>A origem é também o destino, e por isso a GTA só conta nos mapas por município.</translation>
    </message>
    <message>
        <source>Farms: {farms}. GTAs from {start} to {end}: {gtas}.</source>
        <translation>Propriedades: {farms}. GTAs de {start:%d/%m/%Y} a {end:%d/%m/%Y}: {gtas}.</translation>
    </message>
    <message>
        <source>Without GTAs, the setting {start} must give the first day.</source>
        <translation>Sem GTAs, o parâmetro {start} deve informar o primeiro dia.</translation>
    </message>
    <message>
        <source>The window from {start} to {end} is over the limit of {limit} days. Set a later start or an earlier end.</source>
        <translation>O período de {start:%d/%m/%Y} a {end:%d/%m/%Y} passa do limite de {limit} dias. Adie a data inicial ou antecipe a final.</translation>
    </message>
    <message>
        <source>The setting {setting} ({date}) must not be after the start ({start}).</source>
        <translation>O parâmetro {setting} ({date}) não pode ser posterior ao início ({start}).</translation>
    </message>
    <message>
        <source>GTAs on other dates: {count}. The data run from {first} to {last}.</source>
        <translation>GTAs em outras datas: {count}. Os dados vão de {first:%d/%m/%Y} a {last:%d/%m/%Y}.</translation>
    </message>
    <message>
        <source>GTAs applied to the herds before the start: {count}.</source>
        <translation>GTAs aplicadas aos rebanhos antes da data inicial: {count}.</translation>
    </message>
    <message>
        <source>No GTA from {start} to {end} is left after cleaning: each stays within one farm, or names a farm that was dropped. The data run from {first} to {last}.</source>
        <translation>Não resta nenhuma GTA de {start} a {end} após a limpeza: cada uma fica dentro de uma só propriedade, ou cita uma propriedade descartada. Os dados vão de {first} a {last}.</translation>
    </message>
    <message>
        <source>There is no GTA from {start} to {end}. The data run from {first} to {last}: set the start and the end within them.</source>
        <translation>Não há nenhuma GTA de {start:%d/%m/%Y} a {end:%d/%m/%Y}. Os dados vão de {first:%d/%m/%Y} a {last:%d/%m/%Y}: escolha as datas inicial e final nesse intervalo.</translation>
    </message>
    <message>
        <source>{file} must have one farm code on each line, or a column called id.</source>
        <translation>{file} deve ter um código de propriedade por linha, ou uma coluna chamada id.</translation>
    </message>
    <message>
        <source>{file} holds no farm code. Write one on each line.</source>
        <translation>{file} não tem nenhum código de propriedade. Escreva um por linha.</translation>
    </message>
    <message>
        <source>These codes were rounded as if they were numbers, so different ones look alike. Export the table again, with this column as text.</source>
        <translation>Estes códigos foram arredondados como se fossem números, e códigos diferentes ficaram iguais. Exporte a tabela de novo, com esta coluna como texto.</translation>
    </message>
    <message>
        <source>A spreadsheet has turned these codes into dates. Export the table again, with this column as text.</source>
        <translation>Uma planilha transformou estes códigos em datas. Exporte a tabela de novo, com esta coluna como texto.</translation>
    </message>
    <message>
        <source>The setting {setting} must be dd/mm/yyyy, mm/dd/yyyy or yyyy/mm/dd, not “{value}”.</source>
        <translation>O parâmetro {setting} deve ser dd/mm/aaaa, mm/dd/aaaa ou aaaa/mm/dd, e não “{value}”.</translation>
    </message>
    <message>
        <source>{table}, column {column}: “{cell}” was read as {date}.</source>
        <translation>{table}, coluna {column}: “{cell}” foi lido como {date}.</translation>
    </message>
    <message>
        <source>These look like day numbers. Give the date of day 1 in the setting {start}.</source>
        <translation>Parecem números de dias. Informe a data do dia 1 no parâmetro {start}.</translation>
    </message>
    <message>
        <source>{table}, column {column}: these are day numbers, and day {day} was taken as {date}.</source>
        <translation>{table}, coluna {column}: são números de dias, e o dia {day} foi tomado como {date}.</translation>
    </message>
    <message>
        <source>{table}, column {column} ({examples}): a spreadsheet seems to have swapped the day and the month in {count} dates, and they were swapped back. To take them as they stand, use the setting {setting}.</source>
        <translation>{table}, coluna {column} ({examples}): uma planilha parece ter trocado o dia e o mês em {count} datas, e a troca foi desfeita. Para tomá-las como estão, use o parâmetro {setting}.</translation>
    </message>
    <message>
        <source>{table}, column {column} ({examples}): the dates would run from {first} to {last} if the day and the month were swapped. Check that they are right as they stand.</source>
        <translation>{table}, coluna {column} ({examples}): as datas iriam de {first} a {last} se o dia e o mês fossem trocados. Confira se estão certas como estão.</translation>
    </message>
    <message>
        <source>The month comes first</source>
        <translation>O mês vem primeiro</translation>
    </message>
    <message>
        <source>Some dates have the day first, and others the month. Mend them, or say which is right with the setting {setting}.</source>
        <translation>Algumas datas começam pelo dia, e outras pelo mês. Corrija-as, ou diga qual é a ordem certa com o parâmetro {setting}.</translation>
    </message>
    <message>
        <source>{table}, column {column}: the dates have the month first (mm/dd/yyyy).</source>
        <translation>{table}, coluna {column}: as datas começam pelo mês (mm/dd/aaaa).</translation>
    </message>
    <message>
        <source>{table}, column {column}: the day was assumed to come first (dd/mm/yyyy). If it does not, use the setting {setting}.</source>
        <translation>{table}, coluna {column}: supôs-se que o dia vem primeiro (dd/mm/aaaa). Se não vier, use o parâmetro {setting}.</translation>
    </message>
    <message>
        <source>{table}, column {column}: “{cell}” was read as {number:.10g}.</source>
        <translation>{table}, coluna {column}: “{cell}” foi lido como {number:.10g}.</translation>
    </message>
    <message>
        <source>That is over the limit of {limit} animals. Mend it, or name another column.</source>
        <translation>Isso passa do limite de {limit} animais. Corrija o valor ou indique outra coluna.</translation>
    </message>
    <message>
        <source>Purposes taken as slaughter: {names}.</source>
        <translation>Finalidades consideradas abate: {names}.</translation>
    </message>
    <message>
        <source>Purposes taken as trade: {names}.</source>
        <translation>Finalidades tomadas como trânsito entre propriedades: {names}.</translation>
    </message>
    <message>
        <source>The setting {setting} names the purpose “{name}”, which no GTA has.</source>
        <translation>O parâmetro {setting} indica a finalidade “{name}”, que nenhuma GTA tem.</translation>
    </message>
    <message>
        <source>GTAs were taken as trade whose purpose is {names} ({rows}). If one of these means slaughter, give it in the setting {setting}.</source>
        <translation>Foram tomadas como trânsito entre propriedades GTAs cuja finalidade é {names} ({rows}). Se alguma delas significa abate, informe-a no parâmetro {setting}.</translation>
    </message>
    <message>
        <source>For births and deaths, use {births} and {deaths}.</source>
        <translation>Para nascimentos e mortes, use {births} e {deaths}.</translation>
    </message>
    <message>
        <source>“{name}” means slaughter</source>
        <translation>“{name}” é abate</translation>
    </message>
    <message>
        <source>The setting {setting} names the purpose “{name}”, which no GTA has. The purposes present are: {purposes}.</source>
        <translation>O parâmetro {setting} cita a finalidade “{name}”, que nenhuma GTA tem. As finalidades presentes são: {purposes}.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>Finalidade</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origem</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destino</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>GTA number</source>
        <translation>Número da GTA</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Espécie</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Municipality of origin</source>
        <translation>Município de origem</translation>
    </message>
    <message>
        <source>Municipality of destination</source>
        <translation>Município de destino</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Herd size</source>
        <translation>Rebanho</translation>
    </message>
    <message>
        <source>Geocode</source>
        <translation>Geocódigo</translation>
    </message>
    <message>
        <source>Municipality</source>
        <translation>Município</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitude</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitude</translation>
    </message>
    <message>
        <source>Year or date</source>
        <translation>Ano ou data</translation>
    </message>
    <message>
        <source>Choose the column for: {roles}.</source>
        <translation>Escolha a coluna para: {roles}.</translation>
    </message>
    <message>
        <source>Name it with the setting {setting}, as {pairs}.</source>
        <translation>Indique-a com o parâmetro {setting}, como {pairs}.</translation>
    </message>
    <message>
        <source>The setting {setting} has “{pair}”, but the roles are: {roles}.</source>
        <translation>O parâmetro {setting} tem “{pair}”, mas os papéis são: {roles}.</translation>
    </message>
    <message>
        <source>row {row}: “{cell}”</source>
        <translation>linha {row}: “{cell}”</translation>
    </message>
    <message>
        <source>{table}, column {column} ({examples}).</source>
        <translation>{table}, coluna {column} ({examples}).</translation>
    </message>
    <message>
        <source>GTAs were kept though their {column} speaks of cancelling: {rows}.</source>
        <translation>GTAs mantidas embora {column} fale em cancelamento: {rows}.</translation>
    </message>
    <message>
        <source>They were cancelled</source>
        <translation>Foram canceladas</translation>
    </message>
    <message>
        <source>{table}, statuses kept: {names}.</source>
        <translation>{table}, situações mantidas: {names}.</translation>
    </message>
    <message>
        <source>GTAs were kept whose status in {column} is {names} ({rows}). If one of these means cancelled, give it in the setting {setting}.</source>
        <translation>Foram mantidas GTAs cuja situação em {column} é {names} ({rows}). Se alguma delas significa cancelada, informe-a no parâmetro {setting}.</translation>
    </message>
    <message>
        <source>“{name}” means cancelled</source>
        <translation>“{name}” é cancelada</translation>
    </message>
    <message>
        <source>{file} is damaged, or has a password. Unpack it, or export it again.</source>
        <translation>{file} está danificado ou tem senha. Descompacte-o ou exporte-o de novo.</translation>
    </message>
    <message>
        <source>{file} holds no table that EpiGTA reads. Unpack any archive inside it.</source>
        <translation>{file} não contém tabela que o EpiGTA leia. Descompacte qualquer arquivo compactado que haja dentro dele.</translation>
    </message>
    <message>
        <source>Of {file}, {member} was read, and these were not: {others}.</source>
        <translation>De {file}, foi lido {member}, e não foram lidos: {others}.</translation>
    </message>
    <message>
        <source>{file} is not a text table, or is damaged. Export it again, as CSV, xlsx or GeoPackage.</source>
        <translation>{file} não é uma tabela de texto, ou está danificado. Exporte-o de novo, como CSV, xlsx ou GeoPackage.</translation>
    </message>
    <message>
        <source>{file} cannot be read as a table: {reason}. Export it again.</source>
        <translation>Não foi possível ler {file} como tabela: {reason}. Exporte-o de novo.</translation>
    </message>
    <message>
        <source>{file}, row {row}: there are more cells than the header&apos;s {count} columns. Put quotes around any cell that holds the separator “{separator}”.</source>
        <translation>{file}, linha {row}: há mais células do que as {count} colunas do cabeçalho. Ponha entre aspas toda célula que contenha o separador “{separator}”.</translation>
    </message>
    <message>
        <source>{file}, row {row}: a quote opens a cell and does not close it. Remove the quote.</source>
        <translation>{file}, linha {row}: uma célula abre aspas e não as fecha. Remova as aspas.</translation>
    </message>
    <message>
        <source>{file} is empty.</source>
        <translation>{file} está vazio.</translation>
    </message>
    <message>
        <source>{file} has no row of column names near its top. Add one.</source>
        <translation>{file} não tem, no início, uma linha com os nomes das colunas. Acrescente uma.</translation>
    </message>
    <message>
        <source>{table} was read as {encoding}.</source>
        <translation>{table}: codificação lida como {encoding}.</translation>
    </message>
    <message>
        <source>The file {file} cannot be read: {reason}.</source>
        <translation>Não foi possível ler o arquivo {file}: {reason}.</translation>
    </message>
    <message>
        <source>{file} is a folder. Name a file in it.</source>
        <translation>{file} é uma pasta. Indique um arquivo dentro dela.</translation>
    </message>
    <message>
        <source>There is no file {file}. Check its name and folder.</source>
        <translation>O arquivo {file} não existe. Confira o nome e a pasta.</translation>
    </message>
    <message>
        <source>{file} is not in a format that EpiGTA reads. Unpack it if it is an archive, or save it as CSV, xlsx, GeoPackage, shapefile, dbf or GeoJSON.</source>
        <translation>{file} não está em um formato que o EpiGTA leia. Se for compactado, descompacte-o; senão, salve-o como CSV, xlsx, GeoPackage, shapefile, dbf ou GeoJSON.</translation>
    </message>
    <message>
        <source>{file} is a text file, and has no layer or sheet “{layer}”.</source>
        <translation>{file} é um arquivo de texto, e não tem a camada ou planilha “{layer}”.</translation>
    </message>
    <message>
        <source>Projected coordinates need the Python package pyproj. Install it.</source>
        <translation>Coordenadas projetadas exigem o pacote Python pyproj. Instale-o.</translation>
    </message>
    <message>
        <source>Reading {file} needs the Python package {package}. Install it, or save as CSV.</source>
        <translation>A leitura de {file} exige o pacote Python {package}. Instale-o ou salve como CSV.</translation>
    </message>
    <message>
        <source>{file} has no layer or sheet “{layer}”. It has: {layers}.</source>
        <translation>{file} não tem a camada ou planilha “{layer}”. Tem estas: {layers}.</translation>
    </message>
    <message>
        <source>{file} has several layers or sheets: {layers}. Name one, as {file}:{layer}.</source>
        <translation>{file} tem várias camadas ou planilhas: {layers}. Indique uma, como {file}:{layer}.</translation>
    </message>
    <message>
        <source>To read several, name each as a table of GTAs.</source>
        <translation>Para ler várias, indique cada uma como uma tabela de GTAs.</translation>
    </message>
    <message>
        <source>Of {file}, the sheet {sheet} was read, and these were not: {others}.</source>
        <translation>De {file}, foi lida a aba {sheet}, e não foram lidas: {others}.</translation>
    </message>
    <message>
        <source>If they go on with that table, give each its header and name it as a table.</source>
        <translation>Se elas continuam essa tabela, dê a cada uma seu cabeçalho e indique-a como tabela.</translation>
    </message>
    <message>
        <source>{file} is {format} that holds no table, or is damaged. Open it in a spreadsheet, and save it as xlsx or CSV.</source>
        <translation>{file} é um {format} que não contém tabela, ou está danificado. Abra-o em uma planilha e salve como xlsx ou CSV.</translation>
    </message>
    <message>
        <source>{file} is cut short. Copy or export it again.</source>
        <translation>{file} está incompleto. Copie-o ou exporte-o de novo.</translation>
    </message>
    <message>
        <source>{file} has no columns. A shapefile needs its .dbf file beside it.</source>
        <translation>{file} não tem colunas. Um shapefile precisa do seu arquivo .dbf na mesma pasta.</translation>
    </message>
    <message>
        <source>{table} states no coordinate system, so degrees were assumed.</source>
        <translation>{table} não informa o sistema de coordenadas, e elas foram lidas como graus.</translation>
    </message>
    <message>
        <source>{file} is KML with columns, which this copy of GDAL cannot read. Open it in QGIS, and save it as a GeoPackage.</source>
        <translation>{file} é um KML com colunas, que esta cópia do GDAL não lê. Abra-o no QGIS e salve como GeoPackage.</translation>
    </message>
    <message>
        <source>{file} cannot be read: it is damaged, or a part of it is missing. Export it again. GDAL says: {reason}</source>
        <translation>Não foi possível ler {file}: está danificado, ou falta uma parte. Exporte-o de novo. O GDAL informa: {reason}</translation>
    </message>
    <message>
        <source>{file} has cells merged over several rows, and only the first of those rows gets the value. If they are in the table, save it as xlsx.</source>
        <translation>{file} tem células mescladas em várias linhas, e só a primeira dessas linhas recebe o valor. Se elas estão na tabela, salve como xlsx.</translation>
    </message>
    <message>
        <source>{file} is not an {format} workbook, is damaged, or has a password. Open it in a spreadsheet and save it again.</source>
        <translation>{file} não é uma pasta de trabalho {format}, está danificado ou tem senha. Abra-o em uma planilha e salve-o de novo.</translation>
    </message>
    <message>
        <source>{table} does not give the state at both ends, so municipalities of one name in different states count as one.</source>
        <translation>{table} não informa a UF nas duas pontas, e municípios de mesmo nome em estados diferentes contam como um só.</translation>
    </message>
    <message>
        <source>{table} has other columns that may hold the farms&apos; codes: {columns}.</source>
        <translation>{table} tem outras colunas que podem conter os códigos das propriedades: {columns}.</translation>
    </message>
    <message>
        <source>In {table}, the codes of {origin} and {destination} have only zeros after their 15th digit, as a spreadsheet leaves them, so different farms may look alike. Export the table again, with these columns as text.</source>
        <translation>Em {table}, os códigos de {origin} e {destination} só têm zeros depois do 15º dígito, como uma planilha os deixa, e propriedades diferentes podem parecer iguais. Exporte a tabela de novo, com essas colunas como texto.</translation>
    </message>
    <message>
        <source>{table} has names cut to ten letters: {origin} was taken as the origin, and {destination} as the destination. If it is the other way round, name the columns.</source>
        <translation>{table} tem nomes cortados em dez letras: {origin} foi tomada como origem, e {destination} como destino. Se for o contrário, indique as colunas.</translation>
    </message>
    <message>
        <source>{table} has no column recognised as farms&apos; codes, so each municipality of {origin} and {destination} stands for one farm. If it has such columns, name them.</source>
        <translation>Em {table}, nenhuma coluna foi reconhecida como código de propriedade, e por isso cada município de {origin} e {destination} vale por uma propriedade. Se essas colunas existem, indique-as.</translation>
    </message>
    <message>
        <source>In {table}, the columns {origin} and {destination} hold states, so each state stands for one farm. If it has columns of codes, name them.</source>
        <translation>Em {table}, as colunas {origin} e {destination} contêm estados, e cada estado conta como uma propriedade. Se houver colunas de códigos, indique-as.</translation>
    </message>
    <message>
        <source>In {table}, the columns {origin} and {destination} hold tax numbers, so an owner&apos;s farms count as one, and results will show those numbers. If it has columns of codes, name them.</source>
        <translation>Em {table}, as colunas {origin} e {destination} contêm CPF ou CNPJ: as propriedades de um produtor contam como uma só, e os resultados mostrarão esses números. Se houver colunas de códigos, indique-as.</translation>
    </message>
    <message>
        <source>In {table}, the columns {origin} and {destination} do not seem to name farms in the same way, so no farm that receives would be seen to send. Check both.</source>
        <translation>Em {table}, as colunas {origin} e {destination} não parecem identificar as propriedades do mesmo modo, e assim nenhuma que recebe apareceria enviando. Confira as duas.</translation>
    </message>
    <message>
        <source>In {table}, the columns {origin} and {destination} look like names, not codes, so farms of one name count as one. If it has columns of codes, name them.</source>
        <translation>Em {table}, as colunas {origin} e {destination} parecem nomes, e não códigos; assim, propriedades de mesmo nome contam como uma só. Se houver colunas de códigos, indique-as.</translation>
    </message>
    <message>
        <source>In {table}, the column {column} only numbers the rows, or holds sums of money, so it was not taken as {role}.</source>
        <translation>Em {table}, a coluna {column} só numera as linhas, ou contém valores em dinheiro, e por isso não foi tomada como {role}.</translation>
    </message>
    <message>
        <source>In {table}, {column} was taken as {role}, but it may be: {columns}.</source>
        <translation>Em {table}, {column} foi tomada como {role}, mas pode ser: {columns}.</translation>
    </message>
    <message>
        <source>In {table}, {column} was taken as {role}, though it looks like money.</source>
        <translation>Em {table}, {column} foi tomada como {role}, embora pareça dinheiro.</translation>
    </message>
    <message>
        <source>In {table}, no column was taken as {role}. It may be: {columns}.</source>
        <translation>Em {table}, nenhuma coluna foi tomada como {role}. Pode ser: {columns}.</translation>
    </message>
    <message>
        <source>In {table}, these columns were left out of the sum of animals: {columns}.</source>
        <translation>Em {table}, estas colunas ficaram fora da soma de animais: {columns}.</translation>
    </message>
    <message>
        <source>Add them</source>
        <translation>Somá-las</translation>
    </message>
    <message>
        <source>{table} has no GTA numbers, and many rows that differ only in {column}. They were taken as the statuses of one GTA, and counted once.</source>
        <translation>{table} não tem números de GTA, e tem muitas linhas que só diferem em {column}. Elas foram tomadas como as situações de uma mesma GTA, e contadas uma só vez.</translation>
    </message>
    <message>
        <source>Each row is a GTA</source>
        <translation>Cada linha é uma GTA</translation>
    </message>
    <message>
        <source>{table} has only one column of coordinates.</source>
        <translation>{table} tem só uma coluna de coordenadas.</translation>
    </message>
    <message>
        <source>{table} has no column recognised as {roles}.</source>
        <translation>{table} não tem coluna reconhecida como {roles}.</translation>
    </message>
    <message>
        <source>It seems to have no row of column names. Add one.</source>
        <translation>Parece faltar a linha com os nomes das colunas. Acrescente uma.</translation>
    </message>
    <message>
        <source>The likeliest for {role}: {columns}.</source>
        <translation>As mais prováveis para {role}: {columns}.</translation>
    </message>
    <message>
        <source>Its columns are: {headers}.</source>
        <translation>Suas colunas são: {headers}.</translation>
    </message>
    <message>
        <source>The setting {setting} names {role}, but there is no table of farms.</source>
        <translation>O parâmetro {setting} indica {role}, mas não há tabela de propriedades.</translation>
    </message>
    <message>
        <source>{table} has no column “{name}” to take as {role}.</source>
        <translation>{table} não tem coluna “{name}” para tomar como {role}.</translation>
    </message>
    <message>
        <source>{table}: the column {column} cannot be both origin and destination.</source>
        <translation>{table}: a coluna {column} não pode ser origem e destino ao mesmo tempo.</translation>
    </message>
    <message>
        <source>{table} has several columns called {column}.</source>
        <translation>{table} tem várias colunas chamadas {column}.</translation>
    </message>
    <message>
        <source>{table}, rows dropped: {count}. {reason}</source>
        <translation>{table}, linhas descartadas: {count}. {reason}</translation>
    </message>
    <message>
        <source>{table}, rows merged: {count}. {reason}</source>
        <translation>{table}, linhas agrupadas: {count}. {reason}</translation>
    </message>
    <message>
        <source>{table}, rows changed: {count}. {reason}</source>
        <translation>{table}, linhas alteradas: {count}. {reason}</translation>
    </message>
    <message>
        <source>{table}, herds raised: {count}. {reason}</source>
        <translation>{table}, rebanhos aumentados: {count}. {reason}</translation>
    </message>
    <message>
        <source>{table}, farms added: {count}. {reason}</source>
        <translation>{table}, propriedades acrescentadas: {count}. {reason}</translation>
    </message>
    <message>
        <source>{table}, row {row}</source>
        <translation>{table}, linha {row}</translation>
    </message>
    <message>
        <source>{table}, rows {rows}</source>
        <translation>{table}, linhas {rows}</translation>
    </message>
    <message>
        <source>{table} holds more than the limit of {limit} movements. Export fewer dates.</source>
        <translation>{table} passa do limite de {limit} movimentações. Exporte um período menor.</translation>
    </message>
    <message>
        <source>{table} holds more than the limit of {limit} farms. Export a smaller region.</source>
        <translation>{table} passa do limite de {limit} propriedades. Exporte uma região menor.</translation>
    </message>
    <message>
        <source>{file} unpacks to more than the limit of {limit} MB. Unpack it yourself.</source>
        <translation>{file}, descompactado, passa do limite de {limit} MB. Descompacte-o você mesmo.</translation>
    </message>
    <message>
        <source>Reading and cleaning</source>
        <translation>Leitura e limpeza</translation>
    </message>
    <message>
        <source>GTAs</source>
        <translation>GTAs</translation>
    </message>
    <message>
        <source>A table of movements. FILE:LAYER picks a layer or a sheet.</source>
        <translation>Uma tabela de movimentações. ARQUIVO:CAMADA escolhe uma camada ou planilha.</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propriedades</translation>
    </message>
    <message>
        <source>The register of farms: codes, herds and places.</source>
        <translation>O cadastro de propriedades: códigos, rebanhos e localização.</translation>
    </message>
    <message>
        <source>Start date</source>
        <translation>Data inicial</translation>
    </message>
    <message>
        <source>The first day. Blank is the first GTA&apos;s date.</source>
        <translation>O primeiro dia. Em branco, a data da primeira GTA.</translation>
    </message>
    <message>
        <source>End date</source>
        <translation>Data final</translation>
    </message>
    <message>
        <source>The last day. Blank is 27 days after the start, or the last GTA&apos;s date.</source>
        <translation>O último dia. Em branco, 27 dias após o início, ou a data da última GTA.</translation>
    </message>
    <message>
        <source>Imitate the trade after the last GTA</source>
        <translation>Imitar o trânsito após a última GTA</translation>
    </message>
    <message>
        <source>Days after the last GTA get synthetic ones, drawn from the latest year&apos;s.</source>
        <translation>Os dias após a última GTA recebem GTAs sintéticas, sorteadas a partir das do último ano.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colunas</translation>
    </message>
    <message>
        <source>ROLE=NAME names a column; quantity=A+B sums several.</source>
        <translation>INFORMAÇÃO=NOME indica uma coluna; quantity=A+B soma várias.</translation>
    </message>
    <message>
        <source>Date format</source>
        <translation>Formato da data</translation>
    </message>
    <message>
        <source>Such as dd/mm/yyyy or mm/dd/yyyy. Blank judges by the whole column.</source>
        <translation>Por exemplo, dd/mm/aaaa ou mm/dd/aaaa. Em branco, é deduzido da coluna inteira.</translation>
    </message>
    <message>
        <source>The species to keep, where the tables hold several.</source>
        <translation>As espécies a manter, quando as tabelas têm várias.</translation>
    </message>
    <message>
        <source>Keep the species apart</source>
        <translation>Manter as espécies separadas</translation>
    </message>
    <message>
        <source>A farm holds a herd of each species, and a GTA takes only its own.</source>
        <translation>A propriedade tem um rebanho de cada espécie, e a GTA leva só a sua.</translation>
    </message>
    <message>
        <source>Slaughter purposes</source>
        <translation>Finalidades de abate</translation>
    </message>
    <message>
        <source>The purposes that mean slaughter, in place of the usual ones.</source>
        <translation>As finalidades que significam abate, no lugar das usuais.</translation>
    </message>
    <message>
        <source>Purposes of births</source>
        <translation>Finalidades de nascimento</translation>
    </message>
    <message>
        <source>Further purposes that mean a birth, such as a system&apos;s number for it.</source>
        <translation>Outras finalidades que significam nascimento, como o número que o sistema lhe dá.</translation>
    </message>
    <message>
        <source>Purposes of deaths</source>
        <translation>Finalidades de morte</translation>
    </message>
    <message>
        <source>Further purposes that mean a death, such as a system&apos;s number for it.</source>
        <translation>Outras finalidades que significam morte, como o número que o sistema lhe dá.</translation>
    </message>
    <message>
        <source>Statuses of cancelled GTAs</source>
        <translation>Situações de GTA cancelada</translation>
    </message>
    <message>
        <source>Further statuses that mean cancelled, such as a system&apos;s letter for it.</source>
        <translation>Outras situações que significam cancelada, como a letra que o sistema lhe dá.</translation>
    </message>
    <message>
        <source>Codes that are no farm</source>
        <translation>Códigos que não são propriedades</translation>
    </message>
    <message>
        <source>Animals sent to such a code leave the study, and those from it enter.</source>
        <translation>Os animais enviados a um desses códigos saem do estudo, e os que vêm dele entram.</translation>
    </message>
    <message>
        <source>Join the spellings of a code</source>
        <translation>Unir as grafias de um código</translation>
    </message>
    <message>
        <source>Codes that differ only in punctuation, case or leading zeros are one farm.</source>
        <translation>Códigos que diferem só em pontuação, maiúsculas ou zeros à esquerda são uma só propriedade.</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Sistema de coordenadas</translation>
    </message>
    <message>
        <source>That of the register, such as EPSG:31981. Blank is degrees, or a layer&apos;s own.</source>
        <translation>O do cadastro, como EPSG:31981. Vazio significa graus, ou o sistema da própria camada.</translation>
    </message>
    <message>
        <source>Mend signs and swapped coordinates</source>
        <translation>Corrigir sinais e coordenadas trocadas</translation>
    </message>
    <message>
        <source>Where that brings a farm back among the others, or into its state.</source>
        <translation>Quando isso traz a propriedade de volta para junto das outras, ou para seu estado.</translation>
    </message>
    <message>
        <source>Date of the herd sizes</source>
        <translation>Data do saldo dos rebanhos</translation>
    </message>
    <message>
        <source>If earlier than the start, the GTAs in between are applied first.</source>
        <translation>Se for anterior à data inicial, as GTAs do intervalo são aplicadas antes.</translation>
    </message>
    <message>
        <source>Herd of an unregistered farm</source>
        <translation>Rebanho de propriedade sem cadastro</translation>
    </message>
    <message>
        <source>A number, or median.</source>
        <translation>Um número, ou median (a mediana).</translation>
    </message>
    <message>
        <source>Farms missing from the register</source>
        <translation>Propriedades fora do cadastro</translation>
    </message>
    <message>
        <source>Keep them, or drop their movements.</source>
        <translation>Mantê-las, ou descartar suas movimentações.</translation>
    </message>
    <message>
        <source>Herds that the GTAs would take below 0</source>
        <translation>Rebanhos que as GTAs deixariam negativos</translation>
    </message>
    <message>
        <source>Raise the starting herd, drop the farm, or stop.</source>
        <translation>Aumentar o rebanho inicial, descartar a propriedade ou parar.</translation>
    </message>
    <message>
        <source>Clean as the original study did</source>
        <translation>Limpar como no estudo original</translation>
    </message>
    <message>
        <source>Drop, with their GTAs, the farms that are unregistered or repeated, or whose herd is negative or would go below 0 in any month or over all the dates.</source>
        <translation>Descarta, com suas GTAs, as propriedades não cadastradas ou repetidas, ou cujo rebanho é negativo ou ficaria abaixo de 0 em algum mês ou no conjunto das datas.</translation>
    </message>
    <message>
        <source>The setting {last} ({end}) is before {first} ({start}).</source>
        <translation>O parâmetro {last} ({end}) é anterior a {first} ({start}).</translation>
    </message>
    <message>
        <source>The setting {setting} must be median, or a whole number from 0 to {limit}, not “{value}”.</source>
        <translation>O parâmetro {setting} deve ser median, ou um número inteiro de 0 a {limit}, e não “{value}”.</translation>
    </message>
    <message>
        <source>The setting {setting} must be a code such as EPSG:31981, not “{value}”.</source>
        <translation>O parâmetro {setting} deve ser um código como EPSG:31981, e não “{value}”.</translation>
    </message>
    <message>
        <source>The setting {original} drops short farms, so {shortfall} cannot stop.</source>
        <translation>O parâmetro {original} descarta as propriedades sem saldo, e por isso {shortfall} não pode parar.</translation>
    </message>
    <message>
        <source>The parameter file {file} has {count} rows under its header. It needs ten, in this order: {names}.</source>
        <translation>O arquivo de parâmetros {file} tem {count} linhas após o cabeçalho. Deve ter dez, nesta ordem: {names}.</translation>
    </message>
    <message>
        <source>Row {row} of the parameter file {file}: {problem}</source>
        <translation>Linha {row} do arquivo de parâmetros {file}: {problem}</translation>
    </message>
    <message>
        <source>The parameter file {file} cannot be read: {reason}.</source>
        <translation>Não foi possível ler o arquivo de parâmetros {file}: {reason}.</translation>
    </message>
    <message>
        <source>It must end with the value of {name}.</source>
        <translation>Deve terminar com o valor de {name}.</translation>
    </message>
    <message>
        <source>Write {name} without a point or comma: “{value}” can be read in two ways.</source>
        <translation>Escreva {name} sem ponto nem vírgula: “{value}” pode ser lido de duas formas.</translation>
    </message>
    <message>
        <source>The setting {setting} is “{name}”, but there is no such lattice. The first ones are: {names}.</source>
        <translation>O parâmetro {setting} é “{name}”, mas esse reticulado não existe. Os primeiros são: {names}.</translation>
    </message>
    <message>
        <source>Rows of {table} left out for want of a place: {count}.</source>
        <translation>Linhas de {table} que ficaram de fora por falta de localização: {count}.</translation>
    </message>
    <message>
        <source>No column gives each point its own code, so the rows are numbered from 0.</source>
        <translation>Nenhuma coluna dá um código próprio a cada ponto, e por isso as linhas são numeradas a partir de 0.</translation>
    </message>
    <message>
        <source>The lattices are named by the column {name}.</source>
        <translation>Os nomes dos reticulados vêm da coluna {name}.</translation>
    </message>
    <message>
        <source>The setting {name} needs from 2 to {limit} places, and {table} has {count}. Use a point layer, or columns of longitude and latitude in degrees; filter a larger one.</source>
        <translation>O parâmetro {name} exige de 2 a {limit} locais, e {table} tem {count}. Use uma camada de pontos, ou colunas de longitude e latitude em graus; filtre uma camada maior.</translation>
    </message>
    <message>
        <source>{runs} runs of {steps} steps on a lattice of {size} × {size} sites, seed {seed}.</source>
        <translation>{runs} repetições de {steps} passos em um reticulado de {size} × {size} células, semente {seed}.</translation>
    </message>
    <message>
        <source>On the lattice, infectious sites that are not isolated peak at {peak}, at step {step}, and {share} of the sites are ever infected.</source>
        <translation>No reticulado, as células infectantes não isoladas chegam ao pico de {peak} no passo {step}, e {share} das células são atingidas.</translation>
    </message>
    <message>
        <source>In the deterministic twin, they peak at {peak}, at step {step}, and {share} are ever infected.</source>
        <translation>No modelo determinístico, chegam ao pico de {peak} no passo {step}, e {share} são atingidas.</translation>
    </message>
    <message>
        <source>The epidemic is still spreading at step {steps}. Raise {name} to see its end.</source>
        <translation>A epidemia ainda se espalha no passo {steps}. Aumente {name} para ver o seu fim.</translation>
    </message>
    <message>
        <source>{runs} runs on {lattices} lattices of {size} × {size} sites, seed {seed}.</source>
        <translation>{runs} repetições em {lattices} reticulados de {size} × {size} células, semente {seed}.</translation>
    </message>
    <message>
        <source>From lattice {name}, the infection reaches {count} others on average.</source>
        <translation>A partir do reticulado {name}, a infecção atinge outros {count}, em média.</translation>
    </message>
    <message>
        <source>Lattice {name}: {share} (95% interval {low} to {high}).</source>
        <translation>Reticulado {name}: {share} (intervalo de 95%: {low} a {high}).</translation>
    </message>
    <message>
        <source>The first infected lattice is {km} km from its nearest neighbour, and {name} is {reach} km, so it hardly ever swaps a site. Raise that setting.</source>
        <translation>O primeiro reticulado infectado está a {km} km do vizinho mais próximo, e {name} é de {reach} km; por isso, ele quase nunca troca uma célula. Aumente esse parâmetro.</translation>
    </message>
    <message>
        <source>At a threshold of {values}, quarantine plays almost no part: the infection dies out, or reaches every lattice, before that share of the first one is infected at one time. Lower {threshold}, or raise {steps}.</source>
        <translation>Com um limiar de {values}, a quarentena quase não atua: a infecção se extingue, ou atinge todos os reticulados, antes que essa fração do primeiro esteja infectada ao mesmo tempo. Reduza {threshold} ou aumente {steps}.</translation>
    </message>
    <message>
        <source>The setting {name} is {size}, too large for this machine&apos;s free memory. Lower it, or the setting {workers}.</source>
        <translation>O parâmetro {name} é {size}, grande demais para a memória livre desta máquina. Reduza-o, ou reduza o parâmetro {workers}.</translation>
    </message>
    <message>
        <source>Susceptible</source>
        <translation>Suscetíveis</translation>
    </message>
    <message>
        <source>Latent</source>
        <translation>Latentes</translation>
    </message>
    <message>
        <source>Infectious</source>
        <translation>Infectantes</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Removidos</translation>
    </message>
    <message>
        <source>Isolated</source>
        <translation>Isolados</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Variantes</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Locais</translation>
    </message>
    <message>
        <source>Compare several values</source>
        <translation>Comparar vários valores</translation>
    </message>
    <message>
        <source>Sites along each side of a lattice.</source>
        <translation>Células em cada lado de um reticulado.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamanho</translation>
    </message>
    <message>
        <source>More runs give steadier results.</source>
        <translation>Mais repetições dão resultados mais estáveis.</translation>
    </message>
    <message>
        <source>Chance that an infectious site infects a susceptible neighbour in one step.</source>
        <translation>Probabilidade de uma célula infectante infectar uma vizinha suscetível em um passo.</translation>
    </message>
    <message>
        <source>Probability of infection</source>
        <translation>Probabilidade de infecção</translation>
    </message>
    <message>
        <source>Steps for which a site is infectious, before it is removed.</source>
        <translation>Passos durante os quais uma célula é infectante, antes de ser removida.</translation>
    </message>
    <message>
        <source>Infectious steps</source>
        <translation>Passos como infectante</translation>
    </message>
    <message>
        <source>Parameter file</source>
        <translation>Arquivo de parâmetros</translation>
    </message>
    <message>
        <source>A header and ten rows, as in the thesis. Settings given beside it override it.</source>
        <translation>Um cabeçalho e dez linhas, como na tese. Parâmetros informados à parte prevalecem sobre ele.</translation>
    </message>
    <message>
        <source>Latent at the start</source>
        <translation>Latentes no início</translation>
    </message>
    <message>
        <source>Share of the sites that start latent.</source>
        <translation>Fração das células que começam latentes.</translation>
    </message>
    <message>
        <source>Infectious at the start</source>
        <translation>Infectantes no início</translation>
    </message>
    <message>
        <source>Share of the sites that start infectious.</source>
        <translation>Fração das células que começam infectantes.</translation>
    </message>
    <message>
        <source>Latent steps</source>
        <translation>Passos de latência</translation>
    </message>
    <message>
        <source>Steps from exposure until a site is infectious.</source>
        <translation>Passos da exposição até a célula se tornar infectante.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Passos</translation>
    </message>
    <message>
        <source>The last step of the curves.</source>
        <translation>O último passo das curvas.</translation>
    </message>
    <message>
        <source>Isolation of latent sites</source>
        <translation>Isolamento de latentes</translation>
    </message>
    <message>
        <source>Chance that a latent site is isolated in one step.</source>
        <translation>Probabilidade de uma célula latente ser isolada em um passo.</translation>
    </message>
    <message>
        <source>Isolation of infectious sites</source>
        <translation>Isolamento de infectantes</translation>
    </message>
    <message>
        <source>Chance that an infectious site is isolated in one step.</source>
        <translation>Probabilidade de uma célula infectante ser isolada em um passo.</translation>
    </message>
    <message>
        <source>Steps in isolation</source>
        <translation>Passos em isolamento</translation>
    </message>
    <message>
        <source>Blank keeps a site isolated until its disease has run its course.</source>
        <translation>Em branco, a célula fica isolada até o fim da doença.</translation>
    </message>
    <message>
        <source>Latent isolation to compare</source>
        <translation>Isolamentos de latentes a comparar</translation>
    </message>
    <message>
        <source>Chances of isolating a latent site to compare, each from 0 to 1.</source>
        <translation>Probabilidades de isolar uma célula latente a comparar, cada uma de 0 a 1.</translation>
    </message>
    <message>
        <source>Infectious isolation to compare</source>
        <translation>Isolamentos de infectantes a comparar</translation>
    </message>
    <message>
        <source>Chances of isolating an infectious site to compare, each from 0 to 1.</source>
        <translation>Probabilidades de isolar uma célula infectante a comparar, cada uma de 0 a 1.</translation>
    </message>
    <message>
        <source>Trials of infection</source>
        <translation>Tentativas de infecção</translation>
    </message>
    <message>
        <source>One for each infectious neighbour (each), or one however many there are (any).</source>
        <translation>Uma por vizinha infectante (each), ou uma só, quantas quer que sejam (any).</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Atalhos</translation>
    </message>
    <message>
        <source>Share of the sites that have one more neighbour, anywhere on the lattice.</source>
        <translation>Fração das células que têm uma vizinha a mais, em qualquer ponto do reticulado.</translation>
    </message>
    <message>
        <source>Transmission rate of the twin</source>
        <translation>Taxa de transmissão determinística</translation>
    </message>
    <message>
        <source>Exposures per infectious individual and step in the deterministic twin.</source>
        <translation>Exposições por indivíduo infectante e por passo, no modelo determinístico.</translation>
    </message>
    <message>
        <source>The shares {first} and {second} add up to more than 1.</source>
        <translation>As frações {first} e {second} somam mais de 1.</translation>
    </message>
    <message>
        <source>Lattices</source>
        <translation>Reticulados</translation>
    </message>
    <message>
        <source>Lattices on a line, one unit apart. With points, there is one at each point.</source>
        <translation>Reticulados em linha, a uma unidade um do outro. Com pontos, há um em cada ponto.</translation>
    </message>
    <message>
        <source>Susceptible at the start</source>
        <translation>Suscetíveis no início</translation>
    </message>
    <message>
        <source>Chance that a site starts susceptible; otherwise it starts removed.</source>
        <translation>Probabilidade de uma célula começar suscetível; caso contrário, começa removida.</translation>
    </message>
    <message>
        <source>Quarantine threshold</source>
        <translation>Limiar de quarentena</translation>
    </message>
    <message>
        <source>A lattice is cut off for good once this share of its sites is infected at one time.</source>
        <translation>Um reticulado é interditado de vez quando esta fração das suas células está infectada ao mesmo tempo.</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Alcance</translation>
    </message>
    <message>
        <source>Two lattices swap a site with chance exp(-distance / reach). In km with points.</source>
        <translation>Dois reticulados trocam uma célula com probabilidade exp(-distância / alcance). Com pontos, em km.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Pontos</translation>
    </message>
    <message>
        <source>A lattice stands at each point of this layer or table. Blank is a line.</source>
        <translation>Há um reticulado em cada ponto desta camada ou tabela. Em branco, ficam em linha.</translation>
    </message>
    <message>
        <source>First infected lattice</source>
        <translation>Primeiro reticulado infectado</translation>
    </message>
    <message>
        <source>A point&apos;s code or, without codes, a number from 0. Blank is the first.</source>
        <translation>O código de um ponto ou, sem códigos, um número a partir de 0. Em branco, o primeiro.</translation>
    </message>
    <message>
        <source>Thresholds to compare</source>
        <translation>Limiares a comparar</translation>
    </message>
    <message>
        <source>Quarantine thresholds to compare, each from 0 to 1.</source>
        <translation>Limiares de quarentena a comparar, cada um de 0 a 1.</translation>
    </message>
    <message>
        <source>Sizes to compare</source>
        <translation>Tamanhos a comparar</translation>
    </message>
    <message>
        <source>Sizes of a lattice to compare, in sites along each side.</source>
        <translation>Tamanhos de reticulado a comparar, em células por lado.</translation>
    </message>
    <message>
        <source>The setting {name} is {size}, too large for memory. Use at most {largest}.</source>
        <translation>O parâmetro {name} é {size}, grande demais para a memória. Use no máximo {largest}.</translation>
    </message>
    <message>
        <source>The setting {name} is {size}, too large for memory with {lattices} lattices. Use at most {largest}, or fewer lattices.</source>
        <translation>O parâmetro {name} é {size}, grande demais para a memória com {lattices} reticulados. Use no máximo {largest}, ou menos reticulados.</translation>
    </message>
    <message>
        <source>The settings {first} and {second} make {count} combinations, and the limit is {limit}. List fewer values.</source>
        <translation>Os parâmetros {first} e {second} formam {count} combinações, e o limite é {limit}. Informe menos valores.</translation>
    </message>
    <message>
        <source>In the setting {name}, {problem}</source>
        <translation>No parâmetro {name}, {problem}</translation>
    </message>
    <message>
        <source>The setting {name} must be {expected}, not “{value}”.</source>
        <translation>O parâmetro {name} deve ser {expected}, e não “{value}”.</translation>
    </message>
    <message>
        <source>The setting {name} is too large to work with: “{value}”.</source>
        <translation>O parâmetro {name} é grande demais para o cálculo: “{value}”.</translation>
    </message>
    <message>
        <source>one of {choices}</source>
        <translation>uma das opções {choices}</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>um número inteiro</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>um número</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>verdadeiro ou falso (true ou false)</translation>
    </message>
    <message>
        <source>a date such as 31/03/2024</source>
        <translation>uma data como 31/03/2024</translation>
    </message>
    <message>
        <source>the path of a file</source>
        <translation>o caminho de um arquivo</translation>
    </message>
    <message>
        <source>written NAME=VALUE</source>
        <translation>escrito como NOME=VALOR</translation>
    </message>
    <message>
        <source>a text</source>
        <translation>um texto</translation>
    </message>
    <message>
        <source>{number} of at least {low}</source>
        <translation>{number} maior ou igual a {low}</translation>
    </message>
    <message>
        <source>{number} from {low} to {high}</source>
        <translation>{number} de {low} a {high}</translation>
    </message>
    <message>
        <source>{former} is the earlier name of {name}, and the two differ. Keep one of them.</source>
        <translation>{former} é o nome antigo de {name}, e os dois valores diferem. Mantenha só um deles.</translation>
    </message>
    <message>
        <source>There is no setting called {name}.</source>
        <translation>Não existe o parâmetro {name}.</translation>
    </message>
    <message>
        <source>Did you mean {name}?</source>
        <translation>Você quis dizer {name}?</translation>
    </message>
    <message>
        <source>The results could not be written in {folder}: {reason}.</source>
        <translation>Não foi possível gravar os resultados em {folder}: {reason}.</translation>
    </message>
    <message>
        <source>A result would replace the input {file}. Choose another folder.</source>
        <translation>Um resultado substituiria o arquivo de entrada {file}. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>The folder {folder} cannot be written: {reason}. Choose another.</source>
        <translation>Não foi possível gravar na pasta {folder}: {reason}. Escolha outra.</translation>
    </message>
    <message>
        <source>Open in another program or as a layer, and so impossible to replace: {files}. Close each, or choose another place for the results.</source>
        <translation>Em uso por outro programa ou como camada, o que impede a substituição: {files}. Feche cada um ou escolha outro lugar para os resultados.</translation>
    </message>
    <message>
        <source>Left in {folder} by an earlier job, and no part of this one: {files}.</source>
        <translation>Arquivos deixados em {folder} por uma execução anterior, que não fazem parte desta: {files}.</translation>
    </message>
    <message>
        <source>The setting {name} needs the Python package distributed, {version} or later. Install it, or leave the setting blank.</source>
        <translation>O parâmetro {name} precisa do pacote Python distributed, {version} ou posterior. Instale-o ou deixe o parâmetro em branco.</translation>
    </message>
    <message>
        <source>No Dask scheduler answers at {address} ({reason}). Start one there, correct the setting {name}, or leave it blank.</source>
        <translation>Nenhum escalonador do Dask responde em {address} ({reason}). Inicie um nesse endereço, corrija o parâmetro {name} ou deixe-o em branco.</translation>
    </message>
    <message>
        <source>The Dask scheduler at {address} has no workers. Start some with: dask worker {address}</source>
        <translation>O escalonador do Dask em {address} não tem workers. Inicie alguns com: dask worker {address}</translation>
    </message>
    <message>
        <source>One batch stopped several Dask workers in turn. Give each worker more memory.</source>
        <translation>Um mesmo lote derrubou vários workers do Dask, um após o outro. Dê mais memória a cada worker.</translation>
    </message>
    <message>
        <source>The Dask scheduler at {address} was lost. Restart it, and run again.</source>
        <translation>A conexão com o escalonador do Dask em {address} caiu. Reinicie-o e execute de novo.</translation>
    </message>
    <message>
        <source>Dask at {machine} has {package} {theirs}, and this computer has {ours}. Install the same version there, and restart it.</source>
        <translation>O Dask em {machine} tem {package} {theirs}, e este computador tem {ours}. Instale lá a mesma versão e reinicie-o.</translation>
    </message>
    <message>
        <source>Dask at {machine} has no {package}. Install version {ours} there, and restart it.</source>
        <translation>O Dask em {machine} não tem {package}. Instale lá a versão {ours} e reinicie-o.</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avançado</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>The same seed repeats a result. Blank draws one, which is recorded.</source>
        <translation>A mesma semente reproduz um resultado. Em branco, uma é sorteada e registrada.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Núcleos</translation>
    </message>
    <message>
        <source>Threads on this machine. Blank uses every core.</source>
        <translation>Núcleos (threads) a usar neste computador. Em branco, todos.</translation>
    </message>
    <message>
        <source>Dask scheduler</source>
        <translation>Escalonador do Dask</translation>
    </message>
    <message>
        <source>Address of a Dask scheduler. The farms and GTAs travel to its workers.</source>
        <translation>Endereço de um escalonador do Dask. As propriedades e as GTAs são enviadas aos workers dele.</translation>
    </message>
    <message>
        <source>farms in the data</source>
        <translation>propriedades nos dados</translation>
    </message>
    <message>
        <source>GTAs between the dates</source>
        <translation>GTAs entre as datas</translation>
    </message>
    <message>
        <source>rows dropped or changed</source>
        <translation>linhas descartadas ou alteradas</translation>
    </message>
    <message>
        <source>The data, as it was read</source>
        <translation>Os dados, como foram lidos</translation>
    </message>
    <message>
        <source>farms infected, on average</source>
        <translation>propriedades infectadas, em média</translation>
    </message>
    <message>
        <source>farms or fewer, in 95% of the runs</source>
        <translation>propriedades ou menos, em 95% das repetições</translation>
    </message>
    <message>
        <source>of the outbreaks reach another farm</source>
        <translation>dos surtos atingem outra propriedade</translation>
    </message>
    <message>
        <source>Outbreak ({model}), {start} to {end}</source>
        <translation>Surto ({model}), {start} a {end}</translation>
    </message>
    <message>
        <source>In one outbreak, on average</source>
        <translation>Em um surto, em média</translation>
    </message>
    <message>
        <source>By species, on average</source>
        <translation>Por espécie, em média</translation>
    </message>
    <message>
        <source>The share of the runs in which the farm is infected on the last day.</source>
        <translation>A proporção das repetições em que a propriedade está infectada no último dia.</translation>
    </message>
    <message>
        <source>The share of the runs in which the farm is ever infected.</source>
        <translation>A proporção das repetições em que a propriedade é atingida.</translation>
    </message>
    <message>
        <source>Farms most at risk</source>
        <translation>Propriedades de maior risco</translation>
    </message>
    <message>
        <source>How farms were infected</source>
        <translation>Como as propriedades foram infectadas</translation>
    </message>
    <message>
        <source>How closely the farms infected follow each uncertain setting, from -1 to 1.</source>
        <translation>O quanto as propriedades atingidas acompanham cada parâmetro incerto, de -1 a 1.</translation>
    </message>
    <message>
        <source>What the answer depends on</source>
        <translation>De que depende a resposta</translation>
    </message>
    <message>
        <source>is the cost, on average</source>
        <translation>é o custo, em média</translation>
    </message>
    <message>
        <source>Measures that follow the risk best</source>
        <translation>Medidas que melhor acompanham o risco</translation>
    </message>
    <message>
        <source>Models and measures (maps: {model})</source>
        <translation>Modelos e medidas (mapas: {model})</translation>
    </message>
    <message>
        <source>farms to watch</source>
        <translation>propriedades a vigiar</translation>
    </message>
    <message>
        <source>of the outbreaks that spread are caught</source>
        <translation>dos surtos que se espalham são captados</translation>
    </message>
    <message>
        <source>would be caught by as many random farms</source>
        <translation>seriam captados com propriedades ao acaso</translation>
    </message>
    <message>
        <source>Outbreaks caught, with the farms above</source>
        <translation>Surtos captados, junto com as anteriores</translation>
    </message>
    <message>
        <source>Where to watch</source>
        <translation>Onde vigiar</translation>
    </message>
    <message>
        <source>Sentinel farms</source>
        <translation>Propriedades sentinelas</translation>
    </message>
    <message>
        <source>Source of the outbreak</source>
        <translation>Origem do surto</translation>
    </message>
    <message>
        <source>farms hold the source, with a chance of {chance}</source>
        <translation>propriedades contêm a origem, com {chance} de probabilidade</translation>
    </message>
    <message>
        <source>for the likeliest source</source>
        <translation>para a origem mais provável</translation>
    </message>
    <message>
        <source>is the likely start</source>
        <translation>é o início provável</translation>
    </message>
    <message>
        <source>Likely sources</source>
        <translation>Origens prováveis</translation>
    </message>
    <message>
        <source>Farms to inspect next</source>
        <translation>Propriedades a inspecionar</translation>
    </message>
    <message>
        <source>farms trade</source>
        <translation>propriedades com trânsito</translation>
    </message>
    <message>
        <source>GTAs between them</source>
        <translation>GTAs entre elas</translation>
    </message>
    <message>
        <source>farms in the largest component</source>
        <translation>propriedades no maior componente</translation>
    </message>
    <message>
        <source>Farms ranked by: {measure}</source>
        <translation>Propriedades ordenadas por: {measure}</translation>
    </message>
    <message>
        <source>The trade network</source>
        <translation>A rede de trânsito</translation>
    </message>
    <message>
        <source>farms could have infected it</source>
        <translation>propriedades podem tê-la infectado</translation>
    </message>
    <message>
        <source>Could have infected it</source>
        <translation>Podem tê-la infectado</translation>
    </message>
    <message>
        <source>farms could have been infected by it</source>
        <translation>propriedades podem ter sido infectadas por ela</translation>
    </message>
    <message>
        <source>Could have been infected by it</source>
        <translation>Podem ter sido infectadas por ela</translation>
    </message>
    <message>
        <source>By the movements between the two: 1 is a direct contact.</source>
        <translation>Pelo número de movimentações entre as duas: 1 é contato direto.</translation>
    </message>
    <message>
        <source>Contacts of {farm}</source>
        <translation>Contatos de {farm}</translation>
    </message>
    <message>
        <source>synthetic GTAs</source>
        <translation>GTAs sintéticas</translation>
    </message>
    <message>
        <source>real GTAs that they imitate</source>
        <translation>GTAs reais que elas imitam</translation>
    </message>
    <message>
        <source>These GTAs are invented. They serve to simulate, and never to trace.</source>
        <translation>Estas GTAs são inventadas. Servem para simular, nunca para rastrear.</translation>
    </message>
    <message>
        <source>Synthetic GTAs</source>
        <translation>GTAs sintéticas</translation>
    </message>
    <message>
        <source>of the sites are ever infected</source>
        <translation>das células são atingidas</translation>
    </message>
    <message>
        <source>infectious sites at the peak</source>
        <translation>células infectantes no pico</translation>
    </message>
    <message>
        <source>is the step of the peak</source>
        <translation>é o passo do pico</translation>
    </message>
    <message>
        <source>Epidemic on a lattice</source>
        <translation>Epidemia em um reticulado</translation>
    </message>
    <message>
        <source>other lattices are reached, on average</source>
        <translation>outros reticulados são atingidos, em média</translation>
    </message>
    <message>
        <source>Lattices most at risk</source>
        <translation>Reticulados de maior risco</translation>
    </message>
    <message>
        <source>Coupled lattices</source>
        <translation>Reticulados acoplados</translation>
    </message>
    <message>
        <source>GTAs from {start} to {end}.</source>
        <translation>GTAs de {start} a {end}.</translation>
    </message>
    <message>
        <source>GTAs from {start} to {end}. Those from {date} on are synthetic.</source>
        <translation>GTAs de {start} a {end}. As de {date} em diante são sintéticas.</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponencial</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fixa</translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation>Poisson</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gama</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>Lognormal</translation>
    </message>
    <message>
        <source>Weibull</source>
        <translation>Weibull</translation>
    </message>
    <message>
        <source>Farms that trade between the dates</source>
        <translation>As com trânsito no período</translation>
    </message>
    <message>
        <source>All farms</source>
        <translation>Todas as propriedades</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Mantê-las</translation>
    </message>
    <message>
        <source>Drop their GTAs</source>
        <translation>Descartar suas GTAs</translation>
    </message>
    <message>
        <source>Raise the starting herd</source>
        <translation>Aumentar o rebanho inicial</translation>
    </message>
    <message>
        <source>Drop the farm and its GTAs</source>
        <translation>Descartar a propriedade e suas GTAs</translation>
    </message>
    <message>
        <source>Stop, and say which</source>
        <translation>Parar e dizer quais</translation>
    </message>
    <message>
        <source>One per neighbour</source>
        <translation>Uma por vizinha</translation>
    </message>
    <message>
        <source>One in all</source>
        <translation>Uma só</translation>
    </message>
    <message>
        <source>Drawn from the herd</source>
        <translation>Sorteados do rebanho</translation>
    </message>
    <message>
        <source>Each at the herd&apos;s risk</source>
        <translation>Cada um com o risco do rebanho</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>Cattle and buffalo</source>
        <translation>Bovinos e bubalinos</translation>
    </message>
    <message>
        <source>Swine</source>
        <translation>Suínos</translation>
    </message>
    <message>
        <source>Sheep and goats</source>
        <translation>Ovinos e caprinos</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sim</translation>
    </message>
    <message>
        <source>no</source>
        <translation>não</translation>
    </message>
    <message>
        <source>By GTA</source>
        <translation>Por GTA</translation>
    </message>
    <message>
        <source>Between neighbours</source>
        <translation>Entre vizinhas</translation>
    </message>
    <message>
        <source>From outside</source>
        <translation>De fora</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Descartada</translation>
    </message>
    <message>
        <source>Merged</source>
        <translation>Unida a outra</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Alterada</translation>
    </message>
    <message>
        <source>Herd raised</source>
        <translation>Rebanho aumentado</translation>
    </message>
    <message>
        <source>Farm added</source>
        <translation>Propriedade incluída</translation>
    </message>
    <message>
        <source>Largest component</source>
        <translation>Maior componente</translation>
    </message>
    <message>
        <source>Component of the farm most at risk</source>
        <translation>Componente da propriedade de maior risco</translation>
    </message>
    <message>
        <source>Component with the greatest flow</source>
        <translation>Componente de maior fluxo</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>5th percentile</source>
        <translation>Percentil 5</translation>
    </message>
    <message>
        <source>25th percentile</source>
        <translation>Percentil 25</translation>
    </message>
    <message>
        <source>75th percentile</source>
        <translation>Percentil 75</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>Percentil 95</translation>
    </message>
    <message>
        <source>95% interval: from</source>
        <translation>Intervalo de 95%: de</translation>
    </message>
    <message>
        <source>95% interval: to</source>
        <translation>Intervalo de 95%: até</translation>
    </message>
    <message>
        <source>Range: from</source>
        <translation>Faixa: de</translation>
    </message>
    <message>
        <source>Range: to</source>
        <translation>Faixa: até</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Erro padrão</translation>
    </message>
    <message>
        <source>IBGE code</source>
        <translation>Código do IBGE</translation>
    </message>
    <message>
        <source>Herd</source>
        <translation>Rebanho</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Dia</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Posição</translation>
    </message>
    <message>
        <source>Farms</source>
        <translation>Propriedades</translation>
    </message>
    <message>
        <source>Animals</source>
        <translation>Animais</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Cenário</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Parâmetro</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Rank correlation</source>
        <translation>Correlação de postos</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probabilidade</translation>
    </message>
    <message>
        <source>Infected on the last day</source>
        <translation>Infectada no último dia</translation>
    </message>
    <message>
        <source>Ever infected</source>
        <translation>Atingida</translation>
    </message>
    <message>
        <source>Mean day of infection</source>
        <translation>Dia médio da infecção</translation>
    </message>
    <message>
        <source>Runs that start here</source>
        <translation>Repetições que começam aqui</translation>
    </message>
    <message>
        <source>Farms infected when it starts here</source>
        <translation>Propriedades atingidas quando começa aqui</translation>
    </message>
    <message>
        <source>Chance of being detected</source>
        <translation>Probabilidade de detecção</translation>
    </message>
    <message>
        <source>Chance of being culled</source>
        <translation>Probabilidade de despovoamento</translation>
    </message>
    <message>
        <source>Chance of being vaccinated</source>
        <translation>Probabilidade de vacinação</translation>
    </message>
    <message>
        <source>Animals on the infected farms</source>
        <translation>Animais nas propriedades infectadas</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Via</translation>
    </message>
    <message>
        <source>Times, over all runs</source>
        <translation>Vezes, em todas as repetições</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporção</translation>
    </message>
    <message>
        <source>Ever infected, in the baseline</source>
        <translation>Atingida, na referência</translation>
    </message>
    <message>
        <source>Difference from the baseline</source>
        <translation>Diferença para a referência</translation>
    </message>
    <message>
        <source>Probability, with the farms above</source>
        <translation>Probabilidade, somada às anteriores</translation>
    </message>
    <message>
        <source>Why it stands out</source>
        <translation>Por que se destaca</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Movements away</source>
        <translation>Distância em movimentações</translation>
    </message>
    <message>
        <source>Last departure</source>
        <translation>Última saída</translation>
    </message>
    <message>
        <source>First arrival</source>
        <translation>Primeira chegada</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Distance to the focus (km)</source>
        <translation>Distância ao foco (km)</translation>
    </message>
    <message>
        <source>Visit on</source>
        <translation>Visitar em</translation>
    </message>
    <message>
        <source>Why to go</source>
        <translation>Por que ir</translation>
    </message>
    <message>
        <source>Last visit</source>
        <translation>Última visita</translation>
    </message>
    <message>
        <source>To slaughter</source>
        <translation>Para abate</translation>
    </message>
    <message>
        <source>Age of the lesions (days)</source>
        <translation>Idade das lesões (dias)</translation>
    </message>
    <message>
        <source>Infected from</source>
        <translation>Infectada a partir de</translation>
    </message>
    <message>
        <source>Infected by</source>
        <translation>Infectada até</translation>
    </message>
    <message>
        <source>Chance of being infected today</source>
        <translation>Risco de estar infectada hoje</translation>
    </message>
    <message>
        <source>Chance of becoming a focus</source>
        <translation>Risco de virar foco</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Recuperadas</translation>
    </message>
    <message>
        <source>Isolation of the latent</source>
        <translation>Isolamento das latentes</translation>
    </message>
    <message>
        <source>Isolation of the infectious</source>
        <translation>Isolamento das infectantes</translation>
    </message>
    <message>
        <source>Infectious at the peak</source>
        <translation>Infectantes no pico</translation>
    </message>
    <message>
        <source>Step of the peak</source>
        <translation>Passo do pico</translation>
    </message>
    <message>
        <source>Lattice</source>
        <translation>Reticulado</translation>
    </message>
    <message>
        <source>Sites on a side</source>
        <translation>Células por lado</translation>
    </message>
    <message>
        <source>Quarantine</source>
        <translation>Quarentena</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>What was done</source>
        <translation>O que foi feito</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Farms ever infected</source>
        <translation>Propriedades atingidas</translation>
    </message>
    <message>
        <source>Farms watched</source>
        <translation>Propriedades vigiadas</translation>
    </message>
    <message>
        <source>Likely date of introduction</source>
        <translation>Data provável da introdução</translation>
    </message>
    <message>
        <source>Confirmed on</source>
        <translation>Confirmado em</translation>
    </message>
    <message>
        <source>Culled on</source>
        <translation>Sacrifício em</translation>
    </message>
    <message>
        <source>Infected farms</source>
        <translation>Propriedades infectadas</translation>
    </message>
    <message>
        <source>Infected animals</source>
        <translation>Animais infectados</translation>
    </message>
    <message>
        <source>farms infected under “{scenario}”</source>
        <translation>propriedades atingidas com “{scenario}”</translation>
    </message>
    <message>
        <source>Farms that “{scenario}” protects most</source>
        <translation>Propriedades que “{scenario}” mais protege</translation>
    </message>
    <message>
        <source>Comparison of scenarios</source>
        <translation>Comparação de cenários</translation>
    </message>
    <message>
        <source>Scenarios, from the best</source>
        <translation>Cenários, do melhor ao pior</translation>
    </message>
    <message>
        <source>Means of the runs.</source>
        <translation>Médias das repetições.</translation>
    </message>
    <message>
        <source>Visits of {date}</source>
        <translation>Visitas de {date}</translation>
    </message>
    <message>
        <source>Farms to visit that have no place, and are only in the workbook: {count}.</source>
        <translation>Propriedades a visitar sem localização, que só constam da planilha: {count}.</translation>
    </message>
    <message>
        <source>{values}, and {count} more</source>
        <translation>{values} e mais {count}</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation>{low} a {high}</translation>
    </message>
    <message>
        <source>focus confirmed</source>
        <translation>foco confirmado</translation>
    </message>
    <message>
        <source>foci confirmed</source>
        <translation>focos confirmados</translation>
    </message>
    <message>
        <source>farms to visit today</source>
        <translation>propriedades a visitar hoje</translation>
    </message>
    <message>
        <source>farms in the areas</source>
        <translation>propriedades nas áreas</translation>
    </message>
    <message>
        <source>direct contacts</source>
        <translation>contatos diretos</translation>
    </message>
    <message>
        <source>Visit first</source>
        <translation>Visitar primeiro</translation>
    </message>
    <message>
        <source>The outbreak on {date}</source>
        <translation>O surto em {date}</translation>
    </message>
    <message>
        <source>By the rules of the areas and by tracing alone: nothing was simulated.</source>
        <translation>Apenas pelas regras das áreas e pelo rastreamento: nada foi simulado.</translation>
    </message>
    <message>
        <source>infected farms not yet found (90%: {low} to {high})</source>
        <translation>infectadas ainda não encontradas (90%: {low} a {high})</translation>
    </message>
    <message>
        <source>more foci by {date} (90%: {low} to {high})</source>
        <translation>novos focos até {date} (90%: {low} a {high})</translation>
    </message>
    <message>
        <source>A farm counts only in its innermost area, and the foci in none.</source>
        <translation>Cada propriedade conta só na sua área mais interna, e os focos em nenhuma.</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>Áreas</translation>
    </message>
    <message>
        <source>Could have infected the focus</source>
        <translation>Pode ter infectado o foco</translation>
    </message>
    <message>
        <source>All species</source>
        <translation>Todas as espécies</translation>
    </message>
    <message>
        <source>Risk by farm</source>
        <translation>Risco por propriedade</translation>
    </message>
    <message>
        <source>Epidemic curve</source>
        <translation>Curva epidêmica</translation>
    </message>
    <message>
        <source>Transmissions</source>
        <translation>Transmissões</translation>
    </message>
    <message>
        <source>Totals of an outbreak</source>
        <translation>Totais de um surto</translation>
    </message>
    <message>
        <source>Outbreak sizes</source>
        <translation>Tamanho dos surtos</translation>
    </message>
    <message>
        <source>Infected animals by species</source>
        <translation>Animais infectados por espécie</translation>
    </message>
    <message>
        <source>Totals by species</source>
        <translation>Totais por espécie</translation>
    </message>
    <message>
        <source>Scenarios and their prices</source>
        <translation>Cenários e seus custos</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidade</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparação</translation>
    </message>
    <message>
        <source>How the scenarios differ</source>
        <translation>Em que os cenários diferem</translation>
    </message>
    <message>
        <source>Change in risk by farm</source>
        <translation>Mudança de risco</translation>
    </message>
    <message>
        <source>Order across the ranges</source>
        <translation>Ordem ao longo das faixas</translation>
    </message>
    <message>
        <source>Coverage by rule</source>
        <translation>Cobertura por critério</translation>
    </message>
    <message>
        <source>Date of introduction</source>
        <translation>Data da introdução</translation>
    </message>
    <message>
        <source>Farms to inspect</source>
        <translation>Propriedades a inspecionar</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Correlações</translation>
    </message>
    <message>
        <source>Curves by model</source>
        <translation>Curvas por modelo</translation>
    </message>
    <message>
        <source>Curves by month</source>
        <translation>Curvas por mês</translation>
    </message>
    <message>
        <source>Correlations by month</source>
        <translation>Correlações por mês</translation>
    </message>
    <message>
        <source>Highlighted components</source>
        <translation>Componentes em destaque</translation>
    </message>
    <message>
        <source>Network measures</source>
        <translation>Medidas de rede</translation>
    </message>
    <message>
        <source>Flows between municipalities</source>
        <translation>Fluxos entre municípios</translation>
    </message>
    <message>
        <source>Municipalities</source>
        <translation>Municípios</translation>
    </message>
    <message>
        <source>Contacts</source>
        <translation>Contatos</translation>
    </message>
    <message>
        <source>Deterministic twin</source>
        <translation>Modelo determinístico</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Varredura</translation>
    </message>
    <message>
        <source>Curves of the sweep</source>
        <translation>Curvas da varredura</translation>
    </message>
    <message>
        <source>Twin of the sweep</source>
        <translation>Varredura determinística</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Visitas</translation>
    </message>
    <message>
        <source>Areas by municipality</source>
        <translation>Áreas por município</translation>
    </message>
    <message>
        <source>Foci to expect</source>
        <translation>Focos esperados</translation>
    </message>
    <message>
        <source>What the foci say</source>
        <translation>O que os focos indicam</translation>
    </message>
    <message>
        <source>Rows by reason</source>
        <translation>Linhas por motivo</translation>
    </message>
    <message>
        <source>Rows dropped or changed</source>
        <translation>Linhas descartadas ou alteradas</translation>
    </message>
    <message>
        <source>Name of the origin</source>
        <translation>Nome da origem</translation>
    </message>
    <message>
        <source>Name of the destination</source>
        <translation>Nome do destino</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Resposta</translation>
    </message>
    <message>
        <source>Before you trust these results</source>
        <translation>Antes de confiar nestes resultados</translation>
    </message>
    <message>
        <source>In words</source>
        <translation>Em palavras</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Parâmetros</translation>
    </message>
    <message>
        <source>How the data was read</source>
        <translation>Como os dados foram lidos</translation>
    </message>
    <message>
        <source>The setting {name} gives {runs} runs from {farms} farms; the limit is {limit}. Lower it.</source>
        <translation>O parâmetro {name} dá {runs} repetições a partir de {farms} propriedades; o limite é {limit}. Reduza-o.</translation>
    </message>
    <message>
        <source>The index farm “{code}” holds no animal on {date}. Choose another farm, another start, or the model farm.</source>
        <translation>O foco inicial “{code}” não tem animais em {date}. Escolha outra propriedade, outra data inicial ou o modelo farm.</translation>
    </message>
    <message>
        <source>The index farm “{code}” holds none of the species in {name}.</source>
        <translation>O foco inicial “{code}” não tem nenhuma das espécies de {name}.</translation>
    </message>
    <message>
        <source>No farm can be the index: none both holds an animal and has a movement between {start} and {end}. Check the herd sizes, or set {name} to all.</source>
        <translation>Nenhuma propriedade pode ser o foco inicial: nenhuma tem animais e também movimentação entre {start} e {end}. Confira os rebanhos, ou defina {name} como all.</translation>
    </message>
    <message>
        <source>In a herd of {herd} that starts with {index} infectious, {early} have been infected after 5 days, and {late} after 15.</source>
        <translation>Em um rebanho de {herd} cabeças (infectantes no início: {index}), a infecção atinge {early} em 5 dias e {late} em 15.</translation>
    </message>
    <message>
        <source>In {share} of such herds the disease dies out before it reaches half of them.</source>
        <translation>Em {share} desses rebanhos, a doença se extingue antes de atingir metade dos animais.</translation>
    </message>
    <message>
        <source>A GTA of 10 head from an infectious farm infects with a chance of {chance}.</source>
        <translation>Uma GTA de 10 cabeças de uma propriedade infectante tem {chance} de probabilidade de transmitir.</translation>
    </message>
    <message>
        <source>A GTA from an infectious farm infects with a chance of {chance}.</source>
        <translation>Uma GTA de uma propriedade infectante tem {chance} de probabilidade de transmitir.</translation>
    </message>
    <message>
        <source>Of infectious farms, {early} are still so after 5 days, and {late} after 15.</source>
        <translation>Das propriedades infectantes, {early} continuam assim após 5 dias, e {late} após 15.</translation>
    </message>
    <message>
        <source>Farms infected on the last day</source>
        <translation>Propriedades infectadas no último dia</translation>
    </message>
    <message>
        <source>Days of outbreak</source>
        <translation>Dias de surto</translation>
    </message>
    <message>
        <source>Animals infected</source>
        <translation>Animais infectados</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>The setting {name} takes one of {choices}, not “{value}”.</source>
        <translation>O parâmetro {name} recebe um destes: {choices}; e não “{value}”.</translation>
    </message>
    <message>
        <source>The setting {name} takes two numbers above 0, the smaller first, and for a chance at most 1, as in beta=0.56,4. It cannot be “{value}”.</source>
        <translation>O parâmetro {name} recebe dois números maiores que 0, o menor primeiro, e no máximo 1 para uma probabilidade, como em beta=0.56,4. Não pode ser “{value}”.</translation>
    </message>
    <message>
        <source>The setting {name} gives {value} two ranges. Keep one.</source>
        <translation>O parâmetro {name} dá duas faixas para {value}. Mantenha só uma.</translation>
    </message>
    <message>
        <source>The setting {name} is written FROM,TO=FACTOR, not “{value}”.</source>
        <translation>O parâmetro {name} se escreve DE,PARA=FATOR, e não “{value}”.</translation>
    </message>
    <message>
        <source>The setting {name} is written SPECIES=LATENT,INFECTIOUS, each of at least 1 day, not “{value}”.</source>
        <translation>O parâmetro {name} se escreve ESPÉCIE=LATENTE,INFECTANTE, cada um de pelo menos 1 dia, e não “{value}”.</translation>
    </message>
    <message>
        <source>A preset is a starting point: check its values against your disease, species and region.</source>
        <translation>Uma predefinição é um ponto de partida: confira os valores para a sua doença, espécie e região.</translation>
    </message>
    <message>
        <source>Foot-and-mouth disease</source>
        <translation>Febre aftosa</translation>
    </message>
    <message>
        <source>Mean periods and local spread from MHASpread&apos;s documentation; the delays to detection from USDOS; the effect of herd size from the Warwick model. EpiGTA&apos;s own choice: the uncertain ranges, the deviations of 2 days, the 21 days of signs, and swine spreading 4 times as fast as cattle.</source>
        <translation>Períodos médios e difusão local da documentação do MHASpread; prazos de detecção do USDOS; efeito do tamanho do rebanho do modelo de Warwick. Escolhas do EpiGTA: as faixas de incerteza, os desvios de 2 dias, os 21 dias de sinais, e suínos transmitindo 4 vezes mais rápido que bovinos.</translation>
    </message>
    <message>
        <source>Foot-and-mouth disease, as in MHASpread</source>
        <translation>Febre aftosa, como no MHASpread</translation>
    </message>
    <message>
        <source>The likeliest rates, mean periods and local spread of MHASpread&apos;s documentation, as they stand; exponential periods are EpiGTA&apos;s choice. In cattle they give an R0 of 1.06, which is low for a herd that was never vaccinated.</source>
        <translation>As taxas mais prováveis, os períodos médios e a difusão local da documentação do MHASpread, sem alteração; os períodos exponenciais são escolha do EpiGTA. Em bovinos dão um R0 de 1,06, baixo para um rebanho nunca vacinado.</translation>
    </message>
    <message>
        <source>TerraView plug-in, no recovery</source>
        <translation>Plug-in do TerraView, sem recuperação</translation>
    </message>
    <message>
        <source>Pena (UFMG, 2011): a probability of 0.4, no recovery, and 10,000 runs.</source>
        <translation>Pena (UFMG, 2011): probabilidade de 0,4, sem recuperação, e 10.000 repetições.</translation>
    </message>
    <message>
        <source>TerraView plug-in, with recovery</source>
        <translation>Plug-in do TerraView, com recuperação</translation>
    </message>
    <message>
        <source>Pena (UFMG, 2011): a probability of 0.4, recovery after 15 days on average, and 10,000 runs.</source>
        <translation>Pena (UFMG, 2011): probabilidade de 0,4, recuperação após 15 dias em média, e 10.000 repetições.</translation>
    </message>
    <message>
        <source>The setting {name} has no effect without {others}.</source>
        <translation>O parâmetro {name} não tem efeito sem {others}.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> ou </translation>
    </message>
    <message>
        <source>A value of 0 turns a setting off.</source>
        <translation>O valor 0 desliga um parâmetro.</translation>
    </message>
    <message>
        <source>The law {law} takes no {name}. Choose gamma, lognormal or weibull.</source>
        <translation>A distribuição {law} não recebe {name}. Escolha gamma, lognormal ou weibull.</translation>
    </message>
    <message>
        <source>The settings {name} and {other} exclude each other. Give one.</source>
        <translation>Os parâmetros {name} e {other} não podem ser usados juntos. Informe só um.</translation>
    </message>
    <message>
        <source>The law {law} needs a standard deviation: give {name}.</source>
        <translation>A distribuição {law} exige um desvio-padrão: informe {name}.</translation>
    </message>
    <message>
        <source>The setting {name} must be 0, or at least 1.</source>
        <translation>O parâmetro {name} deve ser 0, ou no mínimo 1.</translation>
    </message>
    <message>
        <source>All species pass through the same periods, so {name} and {other} must both give this one, or neither.</source>
        <translation>Todas as espécies passam pelos mesmos períodos; por isso este deve constar em {name} e em {other}, ou em nenhum dos dois.</translation>
    </message>
    <message>
        <source>The setting {name} takes PHI,ALPHA,KM with PHI at most 1: 0.044,0.6,40.</source>
        <translation>O parâmetro {name} recebe PHI,ALFA,KM, com PHI de no máximo 1: 0.044,0.6,40.</translation>
    </message>
    <message>
        <source>The setting {name} takes two numbers: 0.42,0.41.</source>
        <translation>O parâmetro {name} recebe dois números: 0.42,0.41.</translation>
    </message>
    <message>
        <source>The setting {name} gives a range for {value}, which is not used {where}.</source>
        <translation>O parâmetro {name} dá uma faixa para {value}, que não é usado {where}.</translation>
    </message>
    <message>
        <source>in the model {model}</source>
        <translation>no modelo {model}</translation>
    </message>
    <message>
        <source>without {name}</source>
        <translation>sem {name}</translation>
    </message>
    <message>
        <source>The model {model} needs the setting {name}.</source>
        <translation>O modelo {model} precisa do parâmetro {name}.</translation>
    </message>
    <message>
        <source>In the model {model}, {name} is a probability: at most 1.</source>
        <translation>No modelo {model}, {name} é uma probabilidade: no máximo 1.</translation>
    </message>
    <message>
        <source>The model {model} cannot run on this data: {reason}.</source>
        <translation>O modelo {model} não pode ser usado com estes dados: {reason}.</translation>
    </message>
    <message>
        <source>The setting {name} needs the farms&apos; places, and no farm has one.</source>
        <translation>O parâmetro {name} precisa da localização das propriedades, e nenhuma a tem.</translation>
    </message>
    <message>
        <source>The setting {name} needs the herd size of each farm.</source>
        <translation>O parâmetro {name} exige o rebanho de cada propriedade.</translation>
    </message>
    <message>
        <source>Without GTAs, nothing passes between farms. Give {movements}, or {local}.</source>
        <translation>Sem GTAs, nada passa entre as propriedades. Informe {movements}, ou {local}.</translation>
    </message>
    <message>
        <source>There are too few runs to rank single farms: the highest risk rests on {hits} of {runs}, so their order is mostly chance. Read the map by region, or use {needed} runs.</source>
        <translation>Há poucas repetições para ordenar as propriedades: o maior risco se apoia em {hits} de {runs}, e a ordem delas é em boa parte acaso. Leia o mapa por região, ou use {needed} repetições.</translation>
    </message>
    <message>
        <source>There is no such run: there are {runs}.</source>
        <translation>Essa repetição não existe: são {runs} ao todo.</translation>
    </message>
    <message>
        <source>the probability of infection</source>
        <translation>a probabilidade de infecção</translation>
    </message>
    <message>
        <source>the transmission rate within herds</source>
        <translation>a taxa de transmissão no rebanho</translation>
    </message>
    <message>
        <source>the strength of local spread</source>
        <translation>a força da difusão local</translation>
    </message>
    <message>
        <source>the decay of local spread with distance</source>
        <translation>a queda da difusão local com a distância</translation>
    </message>
    <message>
        <source>infection from outside</source>
        <translation>a infecção vinda de fora</translation>
    </message>
    <message>
        <source>{model}: {runs} runs from {start} to {end}, seed {seed}.</source>
        <translation>{model}: {runs} repetições de {start:%d/%m/%Y} a {end:%d/%m/%Y}, semente {seed}.</translation>
    </message>
    <message>
        <source>Farms ever infected: {mean} on average; from {p05} to {p95} in 90% of the runs.</source>
        <translation>Propriedades atingidas: {mean} em média; de {p05} a {p95} em 90% das repetições.</translation>
    </message>
    <message>
        <source>Most at risk: {farms}.</source>
        <translation>Maior risco: {farms}.</translation>
    </message>
    <message>
        <source>On average: {farms_detected} farms detected, {farms_culled} culled and {farms_vaccinated} vaccinated; {movements_blocked} GTAs blocked; {outbreak_days} days of outbreak.</source>
        <translation>Em média: {farms_detected} focos detectados, {farms_culled} propriedades despovoadas e {farms_vaccinated} vacinadas; {movements_blocked} GTAs bloqueadas; {outbreak_days} dias de surto.</translation>
    </message>
    <message>
        <source>Cost: {mean} on average; from {p05} to {p95} in 90% of the runs.</source>
        <translation>Custo: {mean} em média; de {p05} a {p95} em 90% das repetições.</translation>
    </message>
    <message>
        <source>These runs do not show that any uncertain value changes the outbreak&apos;s size.</source>
        <translation>Estas repetições não mostram que algum valor incerto mude o tamanho do surto.</translation>
    </message>
    <message>
        <source>Of the uncertain values, the outbreak&apos;s size follows {value} most closely (rank correlation {spearman}).</source>
        <translation>Entre os valores incertos, o tamanho do surto acompanha mais de perto {value} (correlação de postos {spearman}).</translation>
    </message>
    <message>
        <source>GTAs that leave a farm or auction on the day that it receives animals: {count}. This model passes no infection through them; {name} does.</source>
        <translation>GTAs que saem de uma propriedade ou leilão no dia em que ela recebe animais: {count}. Este modelo não transmite a infecção por elas; {name} transmite.</translation>
    </message>
    <message>
        <source>In head-count the probability is per animal, so nearly every GTA from an infected farm infects ({share}). Consider a lower probability.</source>
        <translation>Em head-count a probabilidade é por animal, e por isso quase toda GTA de uma propriedade infectada transmite ({share}). Considere uma probabilidade menor.</translation>
    </message>
    <message>
        <source>Farms to vaccinate beforehand that hold no animal on the first day, as auctions do: {count} of {farms}. Vaccinating them protects nothing.</source>
        <translation>Propriedades a vacinar de antemão que não têm animais no primeiro dia, como os leilões: {count} de {farms}. Vaciná-las não protege nada.</translation>
    </message>
    <message>
        <source>Farms without a place, which take no part in local spread, zones or ring vaccination: {count} of {farms}.</source>
        <translation>Propriedades sem localização, que ficam fora da difusão local, das zonas e da vacinação em anel: {count} de {farms}.</translation>
    </message>
    <message>
        <source>No farm has a place, so the preset&apos;s local spread is left out. The disease passes only along GTAs, and the outbreaks are too small.</source>
        <translation>Nenhuma propriedade tem localização, e a difusão local da predefinição fica de fora. A doença só passa pelas GTAs, e os surtos ficam pequenos demais.</translation>
    </message>
    <message>
        <source>The preset does not know these species, and treats them as cattle: {species}. Leave out those that the disease does not infect.</source>
        <translation>A predefinição não conhece estas espécies, e as trata como bovinos: {species}. Tire as que a doença não infecta.</translation>
    </message>
    <message>
        <source>These species are simulated with the preset&apos;s values for cattle: {species}. Use {name} to give them their own.</source>
        <translation>Estas espécies são simuladas com os valores da predefinição para bovinos: {species}. Use {name} para dar a elas os seus próprios.</translation>
    </message>
    <message>
        <source>Of the infected farms, {share} cleared before their delay to detection ended, and were never found. With {name}, healing lesions still betray them.</source>
        <translation>Das propriedades infectadas, {share} se recuperaram antes do fim do prazo de detecção, e nunca foram achadas. Com {name}, as lesões em cicatrização ainda as revelam.</translation>
    </message>
    <message>
        <source>Index case</source>
        <translation>Foco inicial</translation>
    </message>
    <message>
        <source>Incubation and immunity</source>
        <translation>Incubação e imunidade</translation>
    </message>
    <message>
        <source>Other routes of spread</source>
        <translation>Outras vias de transmissão</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incerteza</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Custos</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>How the duration varies. Gamma, lognormal and Weibull need a deviation.</source>
        <translation>Como a duração varia. Gama, lognormal e Weibull precisam de um desvio padrão.</translation>
    </message>
    <message>
        <source>Its standard deviation.</source>
        <translation>O desvio padrão desse tempo.</translation>
    </message>
    <message>
        <source>Disease</source>
        <translation>Doença</translation>
    </message>
    <message>
        <source>A preset, which fills in the settings that are not given.</source>
        <translation>Uma predefinição, que preenche os parâmetros não informados.</translation>
    </message>
    <message>
        <source>Blank is reed-frost where quantities and herds are known, otherwise farm.</source>
        <translation>Em branco, reed-frost se há quantidades e rebanhos; senão, farm.</translation>
    </message>
    <message>
        <source>Per GTA (farm), per animal moved (head-count), or per day within a herd.</source>
        <translation>Por GTA (farm), por animal movimentado (head-count), ou por dia dentro de um rebanho.</translation>
    </message>
    <message>
        <source>Transmission rate</source>
        <translation>Taxa de transmissão</translation>
    </message>
    <message>
        <source>Mass action: the animals that one infects in a day, in a susceptible herd.</source>
        <translation>Ação de massas: quantos animais um infectante contagia por dia, em um rebanho suscetível.</translation>
    </message>
    <message>
        <source>per day</source>
        <translation>por dia</translation>
    </message>
    <message>
        <source>Mean recovery time</source>
        <translation>Tempo médio de recuperação</translation>
    </message>
    <message>
        <source>Blank means no recovery (SI).</source>
        <translation>Em branco, não há recuperação (SI).</translation>
    </message>
    <message>
        <source>Law of the recovery time</source>
        <translation>Distribuição da recuperação</translation>
    </message>
    <message>
        <source>Deviation of the recovery time</source>
        <translation>Desvio da recuperação</translation>
    </message>
    <message>
        <source>Runs from every farm</source>
        <translation>Repetições por propriedade</translation>
    </message>
    <message>
        <source>Start this many runs from each farm of the pool, in place of a random draw.</source>
        <translation>Inicia este número de repetições em cada propriedade elegível, em vez de sortear.</translation>
    </message>
    <message>
        <source>Index farms</source>
        <translation>Focos iniciais</translation>
    </message>
    <message>
        <source>Codes of farms that start infected in every run. None draws one at random.</source>
        <translation>Códigos das propriedades que começam infectadas em todas as repetições. Em branco, sorteia uma.</translation>
    </message>
    <message>
        <source>Index animals</source>
        <translation>Animais infectantes no início</translation>
    </message>
    <message>
        <source>Animals that start infectious on the index farm.</source>
        <translation>Animais que começam infectantes no foco inicial.</translation>
    </message>
    <message>
        <source>Draw the index from</source>
        <translation>Sortear o foco entre</translation>
    </message>
    <message>
        <source>The farms with a movement between the dates (active), or all.</source>
        <translation>As propriedades com movimentação no período (active), ou todas (all).</translation>
    </message>
    <message>
        <source>Mean latent period</source>
        <translation>Período médio de latência</translation>
    </message>
    <message>
        <source>Infected, and travelling, but not yet infectious. Blank or 0 is none.</source>
        <translation>Infectado, e podendo transitar, mas ainda não infectante. Em branco ou 0, não há latência.</translation>
    </message>
    <message>
        <source>Law of the latent period</source>
        <translation>Distribuição da latência</translation>
    </message>
    <message>
        <source>Deviation of the latent period</source>
        <translation>Desvio da latência</translation>
    </message>
    <message>
        <source>Mean length of immunity</source>
        <translation>Duração média da imunidade</translation>
    </message>
    <message>
        <source>After recovery. Blank is for life; 0 is none (SIS).</source>
        <translation>Após a recuperação. Em branco, por toda a vida; 0, sem imunidade (SIS).</translation>
    </message>
    <message>
        <source>Turnover</source>
        <translation>Renovação do rebanho</translation>
    </message>
    <message>
        <source>Daily chance that an animal is replaced by a susceptible newborn.</source>
        <translation>Probabilidade diária de um animal ser substituído por um recém-nascido suscetível.</translation>
    </message>
    <message>
        <source>Local spread</source>
        <translation>Difusão local</translation>
    </message>
    <message>
        <source>PHI,ALPHA,KM: the daily chance at 0 km, its decay per km, and its reach in km.</source>
        <translation>PHI,ALPHA,KM: a probabilidade diária a 0 km, seu decaimento por km e seu alcance em km.</translation>
    </message>
    <message>
        <source>Effect of herd size</source>
        <translation>Efeito do tamanho do rebanho</translation>
    </message>
    <message>
        <source>A,B: the powers by which local spread follows the two farms&apos; herds.</source>
        <translation>A,B: os expoentes com que a difusão local acompanha os rebanhos das duas propriedades.</translation>
    </message>
    <message>
        <source>Local spread under quarantine</source>
        <translation>Difusão local sob interdição</translation>
    </message>
    <message>
        <source>The share of its local spread that a detected farm keeps.</source>
        <translation>A fração da difusão local que um foco detectado mantém.</translation>
    </message>
    <message>
        <source>Infection from outside</source>
        <translation>Infecção vinda de fora</translation>
    </message>
    <message>
        <source>Each farm&apos;s daily chance of an infection that comes from no farm of the data.</source>
        <translation>Probabilidade diária, em cada propriedade, de uma infecção que não vem de nenhuma propriedade dos dados.</translation>
    </message>
    <message>
        <source>Spread on the day of arrival</source>
        <translation>Transmitir no dia da chegada</translation>
    </message>
    <message>
        <source>Farm models: infection passes through an auction within one day.</source>
        <translation>Modelos por propriedade: a infecção passa por um leilão no mesmo dia.</translation>
    </message>
    <message>
        <source>Risk by purpose</source>
        <translation>Risco por finalidade</translation>
    </message>
    <message>
        <source>PURPOSE=FACTOR multiplies the risk that such GTAs carry.</source>
        <translation>FINALIDADE=FATOR multiplica o risco das GTAs dessa finalidade.</translation>
    </message>
    <message>
        <source>Infected animals on a GTA</source>
        <translation>Animais infectados em uma GTA</translation>
    </message>
    <message>
        <source>Drawn from the herd (hypergeometric), or each at the herd&apos;s risk (binomial).</source>
        <translation>Sorteados do rebanho (hypergeometric), ou cada um com o risco do rebanho (binomial).</translation>
    </message>
    <message>
        <source>Uncertain values</source>
        <translation>Valores incertos</translation>
    </message>
    <message>
        <source>NAME=LOW,HIGH: each run draws its probability, beta, phi, alpha or background.</source>
        <translation>NOME=MÍNIMO,MÁXIMO: cada repetição sorteia o seu probability, beta, phi, alpha ou background.</translation>
    </message>
    <message>
        <source>Risk between species</source>
        <translation>Risco entre espécies</translation>
    </message>
    <message>
        <source>FROM,TO=FACTOR multiplies the transmission rate from one species to another.</source>
        <translation>DE,PARA=FATOR multiplica a taxa de transmissão de uma espécie para outra.</translation>
    </message>
    <message>
        <source>Periods by species</source>
        <translation>Períodos por espécie</translation>
    </message>
    <message>
        <source>SPECIES=LATENT,INFECTIOUS: its mean periods, in days.</source>
        <translation>ESPÉCIE=LATENTE,INFECTANTE: seus períodos médios, em dias.</translation>
    </message>
    <message>
        <source>Species of the index animals</source>
        <translation>Espécies dos animais iniciais</translation>
    </message>
    <message>
        <source>None chosen is any animal of the farm.</source>
        <translation>Sem escolha, vale qualquer animal da propriedade.</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Preços</translation>
    </message>
    <message>
        <source>MEASURE=PRICE, such as animals_culled=3000. Their sum is each run&apos;s cost.</source>
        <translation>MEDIDA=PREÇO, como animals_culled=3000. A soma é o custo de cada repetição.</translation>
    </message>
    <message>
        <source>Also write the TerraView plug-in&apos;s files</source>
        <translation>Gravar também os arquivos do plug-in do TerraView</translation>
    </message>
    <message>
        <source>Two text files with a row for each run and day. They can be huge.</source>
        <translation>Dois arquivos de texto com uma linha por repetição e dia. Podem ficar enormes.</translation>
    </message>
    <message>
        <source>{file} must hold a JSON object of settings, or be an earlier run.json.</source>
        <translation>{file} deve conter um objeto JSON de parâmetros, ou ser um run.json anterior.</translation>
    </message>
    <message>
        <source>{file} is in format {found}; this EpiGTA reads format {known}. Update it.</source>
        <translation>{file} está no formato {found}; este EpiGTA lê o formato {known}. Atualize o EpiGTA.</translation>
    </message>
    <message>
        <source>The settings file {file} cannot be read: {reason}.</source>
        <translation>Não foi possível ler o arquivo de parâmetros {file}: {reason}.</translation>
    </message>
    <message>
        <source>The settings file {file} is not valid JSON: {reason}.</source>
        <translation>O arquivo de parâmetros {file} não é um JSON válido: {reason}.</translation>
    </message>
    <message>
        <source>Changed since {record} was written: {files}. The result may differ.</source>
        <translation>Arquivos alterados desde que {record} foi gravado: {files}. O resultado pode ser outro.</translation>
    </message>
    <message>
        <source>If that job ran in QGIS, they may only have been read as layers.</source>
        <translation>Se aquela execução rodou no QGIS, eles podem apenas ter sido lidos como camadas.</translation>
    </message>
    <message>
        <source>{record} was written by {then}, and this is {now}, which may draw other numbers from the same seed.</source>
        <translation>{record} foi gravado pelo {then}, e este é o {now}, que pode sortear outros números com a mesma semente.</translation>
    </message>
    <message>
        <source>1,234.5</source>
        <translation>1.234,5</translation>
    </message>
    <message>
        <source>Name the field of {file} with the municipalities&apos; codes, in the setting {setting}. Its fields are: {fields}.</source>
        <translation>Indique o campo de {file} com os códigos dos municípios, no parâmetro {setting}. Os campos são: {fields}.</translation>
    </message>
    <message>
        <source>Farms over {km} km outside the municipality of their geocode: {count} of {all}, as {farms}. Check their coordinates and geocodes.</source>
        <translation>Propriedades a mais de {km} km fora do município do seu geocódigo: {count} de {all}, como {farms}. Confira as coordenadas e os geocódigos.</translation>
    </message>
    <message>
        <source>Farm to trace</source>
        <translation>Propriedade a rastrear</translation>
    </message>
    <message>
        <source>The code of the farm whose contacts to find.</source>
        <translation>O código da propriedade cujos contatos serão rastreados.</translation>
    </message>
    <message>
        <source>Give the setting {name}: the farm to trace.</source>
        <translation>Informe o parâmetro {name}: a propriedade a rastrear.</translation>
    </message>
    <message>
        <source>Farms that could have infected {farm}: {count}. Directly: {direct}.</source>
        <translation>Propriedades que podem ter infectado {farm}: {count}. Diretamente: {direct}.</translation>
    </message>
    <message>
        <source>Farms that {farm} could have infected: {count}. Directly: {direct}.</source>
        <translation>Propriedades que {farm} pode ter infectado: {count}. Diretamente: {direct}.</translation>
    </message>
    <message>
        <source>GTAs received</source>
        <translation>GTAs recebidas</translation>
    </message>
    <message>
        <source>The GTAs that it received from other farms.</source>
        <translation>As GTAs que recebeu de outras propriedades.</translation>
    </message>
    <message>
        <source>GTAs sent</source>
        <translation>GTAs enviadas</translation>
    </message>
    <message>
        <source>The GTAs that it sent to other farms.</source>
        <translation>As GTAs que enviou a outras propriedades.</translation>
    </message>
    <message>
        <source>In-degree</source>
        <translation>Grau de entrada</translation>
    </message>
    <message>
        <source>The farms that it received from.</source>
        <translation>As propriedades das quais recebeu animais.</translation>
    </message>
    <message>
        <source>Out-degree</source>
        <translation>Grau de saída</translation>
    </message>
    <message>
        <source>The farms that it sent to.</source>
        <translation>As propriedades às quais enviou animais.</translation>
    </message>
    <message>
        <source>Animals received</source>
        <translation>Animais recebidos</translation>
    </message>
    <message>
        <source>The head that it received from other farms.</source>
        <translation>As cabeças que recebeu de outras propriedades.</translation>
    </message>
    <message>
        <source>Animals sent</source>
        <translation>Animais enviados</translation>
    </message>
    <message>
        <source>The head that it sent to other farms.</source>
        <translation>As cabeças que enviou a outras propriedades.</translation>
    </message>
    <message>
        <source>Betweenness</source>
        <translation>Intermediação</translation>
    </message>
    <message>
        <source>The shortest paths between other farms that pass through it.</source>
        <translation>Os caminhos mais curtos entre outras propriedades que passam por ela.</translation>
    </message>
    <message>
        <source>Closeness</source>
        <translation>Proximidade</translation>
    </message>
    <message>
        <source>The sum of 1/distance from every farm that can reach it.</source>
        <translation>A soma de 1/distância de cada propriedade que pode alcançá-la.</translation>
    </message>
    <message>
        <source>Static neighbourhood</source>
        <translation>Vizinhança estática</translation>
    </message>
    <message>
        <source>The farms that can reach it, whatever the dates.</source>
        <translation>As propriedades que podem alcançá-la, sem considerar as datas.</translation>
    </message>
    <message>
        <source>Dynamic neighbourhood</source>
        <translation>Vizinhança dinâmica</translation>
    </message>
    <message>
        <source>The farms that can reach it, each movement on a later date than the one before.</source>
        <translation>As propriedades que podem alcançá-la, com cada movimentação em data posterior à da anterior.</translation>
    </message>
    <message>
        <source>Weighted neighbourhood</source>
        <translation>Vizinhança ponderada</translation>
    </message>
    <message>
        <source>The dynamic neighbourhood, each farm weighted by 1/(fewest movements).</source>
        <translation>A vizinhança dinâmica, com peso 1/(menor número de movimentações) para cada propriedade.</translation>
    </message>
    <message>
        <source>Ingoing contact chain</source>
        <translation>Cadeia de contatos de entrada</translation>
    </message>
    <message>
        <source>The farms that can reach it on dates that never decrease.</source>
        <translation>As propriedades que podem alcançá-la por datas que nunca retrocedem.</translation>
    </message>
    <message>
        <source>Outgoing contact chain</source>
        <translation>Cadeia de contatos de saída</translation>
    </message>
    <message>
        <source>The farms that it can reach on dates that never decrease.</source>
        <translation>As propriedades que ela pode alcançar por datas que nunca retrocedem.</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Componente</translation>
    </message>
    <message>
        <source>Its group of farms linked by trade, numbered from the largest.</source>
        <translation>Seu grupo de propriedades ligadas pelo trânsito, numerado a partir do maior.</translation>
    </message>
    <message>
        <source>The measure {name} needs the number of animals on each GTA. Name the quantity column, or choose another measure.</source>
        <translation>A medida {name} precisa do número de animais de cada GTA. Indique a coluna da quantidade ou escolha outra medida.</translation>
    </message>
    <message>
        <source>Component with the most animals moved</source>
        <translation>Componente com mais animais movimentados</translation>
    </message>
    <message>
        <source>Component with the most GTAs</source>
        <translation>Componente com mais GTAs</translation>
    </message>
    <message>
        <source>The farms with the most suppliers: {farms}.</source>
        <translation>As propriedades com mais fornecedores: {farms}.</translation>
    </message>
    <message>
        <source>The farms with the most buyers: {farms}.</source>
        <translation>As propriedades com mais compradores: {farms}.</translation>
    </message>
    <message>
        <source>The farms that the most others could infect: {farms}.</source>
        <translation>As propriedades que poderiam ser infectadas pelo maior número de outras: {farms}.</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>The measures to compute. None chosen is all that the data allows.</source>
        <translation>As medidas a calcular. Sem escolha, todas as que os dados permitem.</translation>
    </message>
    <message>
        <source>Exact values, however long they take</source>
        <translation>Valores exatos, mesmo que demorem</translation>
    </message>
    <message>
        <source>On a large network, betweenness, closeness and the weighted neighbourhood are otherwise estimated from a sample of farms.</source>
        <translation>Sem isto, numa rede grande, a intermediação, a proximidade e a vizinhança ponderada são estimadas com uma amostra de propriedades.</translation>
    </message>
    <message>
        <source>{measure}, the highest: {farms}.</source>
        <translation>{measure}, os maiores valores: {farms}.</translation>
    </message>
    <message>
        <source>Farms that trade: {farms}. GTAs between them, without slaughter: {gtas}.</source>
        <translation>Propriedades com trânsito: {farms}. GTAs entre elas, sem as de abate: {gtas}.</translation>
    </message>
    <message>
        <source>Components of two farms or more: {count}. Farms in the largest: {farms}.</source>
        <translation>Componentes de duas ou mais propriedades: {count}. Propriedades no maior: {farms}.</translation>
    </message>
    <message>
        <source>{measure} is an estimate, from {sampled} of the {senders} farms that send animals. The setting {name} gives the exact value, and takes about {times} times as long.</source>
        <translation>{measure} é uma estimativa, a partir de {sampled} das {senders} propriedades que enviam animais. O parâmetro {name} dá o valor exato, e leva cerca de {times} vezes esse tempo.</translation>
    </message>
    <message>
        <source>The municipality layer has no polygon with a code. Choose a layer of polygons, and the field with the IBGE code.</source>
        <translation>A camada de municípios não tem nenhum polígono com código. Escolha uma camada de polígonos e o campo com o código do IBGE.</translation>
    </message>
    <message>
        <source>The municipality layer is not in degrees, and has no CRS. Set its CRS.</source>
        <translation>A camada de municípios não está em graus e não tem SRC. Defina o SRC dela.</translation>
    </message>
    <message>
        <source>No farm is in any of the municipalities, whose codes look like “{code}”. Check the municipalities&apos; code field, and the farms&apos; geocode column.</source>
        <translation>Nenhuma propriedade está nos municípios, cujos códigos são como “{code}”. Confira o campo de código dos municípios e a coluna de geocódigo das propriedades.</translation>
    </message>
    <message>
        <source>First new date</source>
        <translation>Primeira data nova</translation>
    </message>
    <message>
        <source>The first day of the synthetic GTAs. Blank is the day after the observed ones.</source>
        <translation>O primeiro dia das GTAs sintéticas. Em branco, o dia seguinte às observadas.</translation>
    </message>
    <message>
        <source>Last new date</source>
        <translation>Última data nova</translation>
    </message>
    <message>
        <source>The last day of the synthetic GTAs. Blank is 27 days after the first.</source>
        <translation>O último dia das GTAs sintéticas. Em branco, 27 dias após o primeiro.</translation>
    </message>
    <message>
        <source>Imitate the trade from</source>
        <translation>Imitar o trânsito desde</translation>
    </message>
    <message>
        <source>The first day of the GTAs to imitate. Blank is the first GTA&apos;s date.</source>
        <translation>O primeiro dia das GTAs a imitar. Em branco, a data da primeira GTA.</translation>
    </message>
    <message>
        <source>Imitate the trade until</source>
        <translation>Imitar o trânsito até</translation>
    </message>
    <message>
        <source>The last day of the GTAs to imitate. Blank is the last GTA&apos;s date.</source>
        <translation>O último dia das GTAs a imitar. Em branco, a data da última GTA.</translation>
    </message>
    <message>
        <source>The new GTAs name no species. To keep each one&apos;s, use the setting {name}.</source>
        <translation>As novas GTAs não indicam a espécie. Para manter a de cada uma, use o parâmetro {name}.</translation>
    </message>
    <message>
        <source>Synthetic GTAs from {start} to {end} would be over the limit of {days} days or {gtas} movements. Set an earlier end.</source>
        <translation>GTAs sintéticas de {start} a {end} passariam do limite de {days} dias ou {gtas} movimentações. Antecipe a data final.</translation>
    </message>
    <message>
        <source>“{text}” can be read in two ways. Write {whole} or {decimal}.</source>
        <translation>“{text}” pode ser lido de duas formas. Escreva {whole} ou {decimal}.</translation>
    </message>
    <message>
        <source>“{text}” can be read in two ways. Put a semicolon after each number.</source>
        <translation>“{text}” pode ser lido de duas formas. Ponha um ponto e vírgula depois de cada número.</translation>
    </message>
    <message>
        <source>Simulate an outbreak…</source>
        <translation>Simular um surto…</translation>
    </message>
    <message>
        <source>A chart cannot be saved as “{kind}”. Choose png, svg or pdf.</source>
        <translation>Um gráfico não pode ser salvo como “{kind}”. Escolha png, svg ou pdf.</translation>
    </message>
    <message>
        <source>Epidemic curves</source>
        <translation>Curvas epidêmicas</translation>
    </message>
    <message>
        <source>The mean of the runs. Each run starts from the same farm in every scenario.</source>
        <translation>A média das repetições. Cada repetição começa na mesma propriedade em todos os cenários.</translation>
    </message>
    <message>
        <source>What each scenario achieves, and at what price</source>
        <translation>O que cada cenário consegue, e a que preço</translation>
    </message>
    <message>
        <source>How often outbreaks grow large</source>
        <translation>Frequência de surtos grandes</translation>
    </message>
    <message>
        <source>The lower a line, the rarer the outbreaks of that size or more.</source>
        <translation>Quanto mais baixa a linha, mais raros os surtos desse tamanho ou maiores.</translation>
    </message>
    <message>
        <source>Differences from “{name}”</source>
        <translation>Diferenças em relação a “{name}”</translation>
    </message>
    <message>
        <source>Mean differences with 95% intervals. One that crosses 0 may be due to chance.</source>
        <translation>Diferenças médias com intervalos de 95%. Se o intervalo cruza o 0, a diferença pode ser obra do acaso.</translation>
    </message>
    <message>
        <source>Animals by species</source>
        <translation>Animais por espécie</translation>
    </message>
    <message>
        <source>Means of the runs, each on its own scale. A small difference may be chance.</source>
        <translation>Médias das repetições, cada uma na sua escala. Uma diferença pequena pode ser acaso.</translation>
    </message>
    <message>
        <source>Runs with at least so many</source>
        <translation>Repetições com esse número ou mais</translation>
    </message>
    <message>
        <source>Each dot is a farm, and each line a pair that traded. This is not a map.</source>
        <translation>Cada ponto é uma propriedade, e cada linha, um par com trânsito. Isto não é um mapa.</translation>
    </message>
    <message>
        <source>At most {count} lines are drawn.</source>
        <translation>São desenhadas no máximo {count} linhas.</translation>
    </message>
    <message>
        <source>The trade network, by component</source>
        <translation>A rede de trânsito, por componente</translation>
    </message>
    <message>
        <source>On each farm, the runs in which it is infected on the last day, of {runs}; under that, its code. On each arrow, the transmissions in all the runs. An auction that infected animals only pass through has 0.</source>
        <translation>Em cada propriedade, as repetições em que está infectada no último dia, de {runs}; abaixo, o seu código. Em cada seta, as transmissões em todas as repetições. Um leilão pelo qual os animais infectados apenas passam tem 0.</translation>
    </message>
    <message>
        <source>These are {shown} of its {farms} farms, around the one most at risk.</source>
        <translation>Estas são {shown} das suas {farms} propriedades, em torno da de maior risco.</translation>
    </message>
    <message>
        <source>{component}: {farms} farms</source>
        <translation>{component}: {farms} propriedades</translation>
    </message>
    <message>
        <source>The epidemic on the lattice and in its deterministic twin</source>
        <translation>A epidemia no reticulado e no modelo determinístico</translation>
    </message>
    <message>
        <source>On the lattice a site meets only its neighbours; in the twin everyone meets.</source>
        <translation>No reticulado, cada célula só tem contato com as vizinhas; no modelo determinístico, com todas.</translation>
    </message>
    <message>
        <source>The effect of isolation</source>
        <translation>O efeito do isolamento</translation>
    </message>
    <message>
        <source>Infectious sites that are not isolated, by chance of isolation</source>
        <translation>Células infectantes não isoladas, por probabilidade de isolamento</translation>
    </message>
    <message>
        <source>Susceptible sites, by chance of isolation</source>
        <translation>Células suscetíveis, por probabilidade de isolamento</translation>
    </message>
    <message>
        <source>The twin&apos;s infectious sites, by chance of isolation</source>
        <translation>Células infectantes no modelo determinístico, por probabilidade de isolamento</translation>
    </message>
    <message>
        <source>With 95% intervals, over {runs} runs.</source>
        <translation>Com intervalos de 95%, em {runs} repetições.</translation>
    </message>
    <message>
        <source>Contamination by distance from the first infected lattice</source>
        <translation>Contaminação por distância do primeiro reticulado infectado</translation>
    </message>
    <message>
        <source>Contamination by quarantine threshold</source>
        <translation>Contaminação por limiar de quarentena</translation>
    </message>
    <message>
        <source>Contamination by size of the lattices</source>
        <translation>Contaminação por tamanho dos reticulados</translation>
    </message>
    <message>
        <source>Lattice: mean of {runs} runs</source>
        <translation>Reticulado: média de {runs} repetições</translation>
    </message>
    <message>
        <source>Twin</source>
        <translation>Determinístico</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Células</translation>
    </message>
    <message>
        <source>Infectious sites at the peak</source>
        <translation>Células infectantes no pico</translation>
    </message>
    <message>
        <source>Sites ever infected</source>
        <translation>Células atingidas</translation>
    </message>
    <message>
        <source>Distance (km)</source>
        <translation>Distância (km)</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distância</translation>
    </message>
    <message>
        <source>Probability of contamination</source>
        <translation>Probabilidade de contaminação</translation>
    </message>
    <message>
        <source>Vulnerability (runs infected on the last day)</source>
        <translation>Vulnerabilidade (risco no último dia)</translation>
    </message>
    <message>
        <source>Runs ever infected</source>
        <translation>Repetições em que foi atingida</translation>
    </message>
    <message>
        <source>Days since {date}</source>
        <translation>Dias desde {date}</translation>
    </message>
    <message>
        <source>Also on the map</source>
        <translation>Também no mapa</translation>
    </message>
    <message>
        <source>On any one day, the band holds at least nine runs in ten.</source>
        <translation>Em cada dia, a faixa contém ao menos nove de cada dez repetições.</translation>
    </message>
    <message>
        <source>Epidemic curve, in animals</source>
        <translation>Curva epidêmica, em animais</translation>
    </message>
    <message>
        <source>Each bar covers a range twice as wide as the one before.</source>
        <translation>Cada barra cobre um intervalo com o dobro da largura do anterior.</translation>
    </message>
    <message>
        <source>The longer a bar, the more the outbreak&apos;s size depends on that value, and the more it is worth knowing better. A bar that stays in the grey band may be due to chance.</source>
        <translation>Quanto maior a barra, mais o tamanho do surto depende desse valor, e mais vale conhecê-lo melhor. Uma barra dentro da faixa cinza pode ser acaso.</translation>
    </message>
    <message>
        <source>Which uncertain values matter</source>
        <translation>Quais valores incertos importam</translation>
    </message>
    <message>
        <source>90% of the runs</source>
        <translation>90% das repetições</translation>
    </message>
    <message>
        <source>Farms ever infected in a run</source>
        <translation>Propriedades atingidas em uma repetição</translation>
    </message>
    <message>
        <source>Rank correlation with the farms infected</source>
        <translation>Correlação de postos com as propriedades infectadas</translation>
    </message>
    <message>
        <source>Foci confirmed so far</source>
        <translation>Focos confirmados até hoje</translation>
    </message>
    <message>
        <source>The forecast can be wrong: one time in ten, the count should fall outside the paler band.</source>
        <translation>A previsão pode errar: uma vez em dez, a contagem deve cair fora da faixa mais clara.</translation>
    </message>
    <message>
        <source>The GTAs after {date} are synthetic.</source>
        <translation>As GTAs posteriores a {date} são sintéticas.</translation>
    </message>
    <message>
        <source>Foci so far, and those to expect</source>
        <translation>Focos até hoje e focos esperados</translation>
    </message>
    <message>
        <source>The responses compared, from tomorrow</source>
        <translation>As respostas comparadas, a partir de amanhã</translation>
    </message>
    <message>
        <source>The mean of the runs. Every response starts tomorrow, from the same states.</source>
        <translation>Média das repetições. Todas as respostas começam amanhã, das mesmas situações.</translation>
    </message>
    <message>
        <source>Foci to expect under each response</source>
        <translation>Focos esperados com cada resposta</translation>
    </message>
    <message>
        <source>Where the blue bar nearly fills the grey one, the foci say little about it yet.</source>
        <translation>Onde a barra azul quase preenche a cinza, os focos ainda dizem pouco a respeito.</translation>
    </message>
    <message>
        <source>What the foci say about transmission</source>
        <translation>O que os focos dizem sobre a transmissão</translation>
    </message>
    <message>
        <source>Foci confirmed</source>
        <translation>Focos confirmados</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmados</translation>
    </message>
    <message>
        <source>50% of the runs</source>
        <translation>50% das repetições</translation>
    </message>
    <message>
        <source>Range assumed</source>
        <translation>Faixa suposta</translation>
    </message>
    <message>
        <source>90%, given the foci</source>
        <translation>90%, dados os focos</translation>
    </message>
    <message>
        <source>The share of the outbreaks of two farms or more that infect a watched farm, on runs that the choice did not see. The band is the sentinels&apos; 95% interval.</source>
        <translation>A fração dos surtos de duas ou mais propriedades que infectam uma propriedade vigiada, em repetições não usadas na escolha. A faixa é o intervalo de 95% das sentinelas.</translation>
    </message>
    <message>
        <source>Outbreaks caught, by the number of farms watched</source>
        <translation>Surtos captados, por número de propriedades vigiadas</translation>
    </message>
    <message>
        <source>Outbreaks caught</source>
        <translation>Surtos captados</translation>
    </message>
    <message>
        <source>Whiskers show the error that comes from the number of runs (95%).</source>
        <translation>As hastes mostram o erro devido ao número de repetições (95%).</translation>
    </message>
    <message>
        <source>Probability of being the source</source>
        <translation>Probabilidade de ser a origem</translation>
    </message>
    <message>
        <source>Likely dates of introduction</source>
        <translation>Datas prováveis de introdução</translation>
    </message>
    <message>
        <source>The coloured days are the 90% interval. No day before the start is tried.</source>
        <translation>Os dias coloridos são o intervalo de 90%. Nenhum dia anterior à data inicial é testado.</translation>
    </message>
    <message>
        <source>Probability of being infected on {date}</source>
        <translation>Probabilidade de estar infectada em {date}</translation>
    </message>
    <message>
        <source>The mean of the runs.</source>
        <translation>A média das repetições.</translation>
    </message>
    <message>
        <source>Epidemic curve, by species</source>
        <translation>Curva epidêmica, por espécie</translation>
    </message>
    <message>
        <source>The mean over the runs.</source>
        <translation>A média das repetições.</translation>
    </message>
    <message>
        <source>The models side by side</source>
        <translation>Os modelos lado a lado</translation>
    </message>
    <message>
        <source>Infected farms, from the start of each month</source>
        <translation>Propriedades infectadas, a partir do início de cada mês</translation>
    </message>
    <message>
        <source>Infected animals, from the start of each month</source>
        <translation>Animais infectados, a partir do início de cada mês</translation>
    </message>
    <message>
        <source>Spearman&apos;s rank correlation (ρ), over the {farms} farms that trade between the dates. At 1, the measure would order them exactly as the risk does.</source>
        <translation>Correlação de postos de Spearman (ρ), nas {farms} propriedades com trânsito no período. Se fosse 1, a medida as ordenaria exatamente como o risco.</translation>
    </message>
    <message>
        <source>How well each measure follows the risk</source>
        <translation>Quanto cada medida acompanha o risco</translation>
    </message>
    <message>
        <source>Each measure against the risk: {model}</source>
        <translation>Cada medida e o risco: {model}</translation>
    </message>
    <message>
        <source>Value of the measure (logarithmic)</source>
        <translation>Valor da medida (escala logarítmica)</translation>
    </message>
    <message>
        <source>Each dot is a farm that trades in the month; ρ is Spearman&apos;s rank correlation.</source>
        <translation>Cada ponto é uma propriedade com trânsito no mês; ρ é a correlação de postos de Spearman.</translation>
    </message>
    <message>
        <source>{measure} against the risk, month by month: {model}</source>
        <translation>{measure} e o risco, mês a mês: {model}</translation>
    </message>
    <message>
        <source>{measure} (logarithmic)</source>
        <translation>{measure} (escala logarítmica)</translation>
    </message>
    <message>
        <source>Rank correlation with the risk (ρ)</source>
        <translation>Correlação de postos com o risco (ρ)</translation>
    </message>
    <message>
        <source>GTAs by purpose and month</source>
        <translation>GTAs por finalidade e mês</translation>
    </message>
    <message>
        <source>Animals per GTA</source>
        <translation>Animais por GTA</translation>
    </message>
    <message>
        <source>Contacts of {farm}, by number of movements</source>
        <translation>Contatos de {farm}, por número de movimentações</translation>
    </message>
    <message>
        <source>No purpose given</source>
        <translation>Sem finalidade informada</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Outras</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mês</translation>
    </message>
    <message>
        <source>Animals on the GTA</source>
        <translation>Animais na GTA</translation>
    </message>
    <message>
        <source>Median {median}, mean {mean}, largest {largest}</source>
        <translation>Mediana {median}, média {mean}, máximo {largest}</translation>
    </message>
    <message>
        <source>Fewest movements between the two farms</source>
        <translation>Mínimo de movimentações entre as duas propriedades</translation>
    </message>
    <message>
        <source>The computer ran out of memory. Choose fewer days, or close other programs.</source>
        <translation>O computador ficou sem memória. Escolha menos dias ou feche outros programas.</translation>
    </message>
    <message>
        <source>Stopped. Earlier results are as they were.</source>
        <translation>Interrompido. Os resultados anteriores ficaram como estavam.</translation>
    </message>
    <message>
        <source>The municipalities are only for maps: add --charts or --report.</source>
        <translation>Os municípios só servem para os mapas: acrescente --charts ou --report.</translation>
    </message>
    <message>
        <source>The results are in {folder}.</source>
        <translation>Os resultados estão em {folder}.</translation>
    </message>
    <message>
        <source>The sample would replace {file}. Choose another folder.</source>
        <translation>O exemplo substituiria {file}. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>{problem}. See {prog} --help.</source>
        <translation>{problem}. Veja {prog} --help.</translation>
    </message>
    <message>
        <source>Simulate livestock disease over movement permits (GTAs).</source>
        <translation>Simula a difusão de doenças animais pelas Guias de Trânsito Animal (GTAs).</translation>
    </message>
    <message>
        <source>Lattice models of quarantine</source>
        <translation>Modelos de quarentena em reticulados</translation>
    </message>
    <message>
        <source>Write the synthetic sample: GTAs, farms, municipalities and findings</source>
        <translation>Grava o exemplo sintético: GTAs, propriedades, municípios e achados</translation>
    </message>
    <message>
        <source>Give the farms swine and sheep as well as cattle.</source>
        <translation>Dá às propriedades suínos e ovinos, além de bovinos.</translation>
    </message>
    <message>
        <source>The folder that receives the files.</source>
        <translation>A pasta que recebe os arquivos.</translation>
    </message>
    <message>
        <source>A JSON file of settings, or an earlier run.json. Flags override it.</source>
        <translation>Um arquivo JSON de parâmetros, ou um run.json anterior. As opções prevalecem sobre ele.</translation>
    </message>
    <message>
        <source>One of: {choices}.</source>
        <translation>Opções: {choices}.</translation>
    </message>
    <message>
        <source>Repeatable.</source>
        <translation>Pode ser repetida.</translation>
    </message>
    <message>
        <source>Default: {value}.</source>
        <translation>Padrão: {value}.</translation>
    </message>
    <message>
        <source>There is no flag {flag}; the nearest is {near}</source>
        <translation>Não existe a opção {flag}; a mais parecida é {near}</translation>
    </message>
    <message>
        <source>“{argument}” is neither a flag nor a flag&apos;s value</source>
        <translation>“{argument}” não é uma opção nem o valor de uma opção</translation>
    </message>
    <message>
        <source>Warning: {warning}</source>
        <translation>Aviso: {warning}</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>The start date</source>
        <translation>A data inicial</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolha…</translation>
    </message>
    <message>
        <source>Degrees, or the layer&apos;s own</source>
        <translation>Graus, ou o da própria camada</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Data quality…</source>
        <translation>Qualidade dos dados…</translation>
    </message>
    <message>
        <source>Load sample</source>
        <translation>Carregar exemplo</translation>
    </message>
    <message>
        <source>Reading the GTAs</source>
        <translation>Lendo as GTAs</translation>
    </message>
    <message>
        <source>Choose the table of GTAs on the first page, or open its file.</source>
        <translation>Escolha a tabela de GTAs na primeira página, ou abra o arquivo dela.</translation>
    </message>
    <message>
        <source>The tables hold several species. Choose one or all on the first page, or any under “Data quality”.</source>
        <translation>As tabelas têm várias espécies. Escolha uma ou todas na primeira página, ou quaisquer em “Qualidade dos dados”.</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>A leitura foi cancelada.</translation>
    </message>
    <message>
        <source>Choose the table of GTAs, or open its file. Either table may be left out.</source>
        <translation>Escolha a tabela de GTAs ou abra seu arquivo. Qualquer das duas tabelas pode ficar de fora.</translation>
    </message>
    <message>
        <source>The tables hold several species. Tick those to study in the first list.</source>
        <translation>As tabelas têm várias espécies. Marque na primeira lista as que deseja estudar.</translation>
    </message>
    <message>
        <source>{table}: the columns are as you chose them for a table with these headers.</source>
        <translation>{table}: as colunas estão como você as escolheu para uma tabela com estes cabeçalhos.</translation>
    </message>
    <message>
        <source>Guess them again</source>
        <translation>Detectá-las de novo</translation>
    </message>
    <message>
        <source>Corrections in force, under “Data quality”: {names}.</source>
        <translation>Correções em vigor, em “Qualidade dos dados”: {names}.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lendo…</translation>
    </message>
    <message>
        <source>Trade</source>
        <translation>Trânsito</translation>
    </message>
    <message>
        <source>Slaughter</source>
        <translation>Abate</translation>
    </message>
    <message>
        <source>Leaves the study</source>
        <translation>Sai do estudo</translation>
    </message>
    <message>
        <source>Enters the study</source>
        <translation>Entra no estudo</translation>
    </message>
    <message>
        <source>Birth</source>
        <translation>Nascimento</translation>
    </message>
    <message>
        <source>Death</source>
        <translation>Morte</translation>
    </message>
    <message>
        <source>First GTAs, as understood</source>
        <translation>Primeiras GTAs, como foram lidas</translation>
    </message>
    <message>
        <source>First properties, as understood</source>
        <translation>Primeiras propriedades, como foram lidas</translation>
    </message>
    <message>
        <source>Taken as</source>
        <translation>Tomada como</translation>
    </message>
    <message>
        <source>No coordinates were found.</source>
        <translation>Nenhuma coordenada encontrada.</translation>
    </message>
    <message>
        <source>With a place: {placed} of {all}</source>
        <translation>Localizadas: {placed} de {all}</translation>
    </message>
    <message>
        <source>Longitudes from {west} to {east}, and latitudes from {south} to {north}.</source>
        <translation>Longitudes de {west} a {east}, e latitudes de {south} a {north}.</translation>
    </message>
    <message>
        <source>Data quality</source>
        <translation>Qualidade dos dados</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>O que foi lido</translation>
    </message>
    <message>
        <source>Other columns</source>
        <translation>Outras colunas</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>Correções</translation>
    </message>
    <message>
        <source>Cleaning</source>
        <translation>Limpeza</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Warning: {text}</source>
        <translation>Aviso: {text}</translation>
    </message>
    <message>
        <source>Rows dropped or corrected ({count})</source>
        <translation>Linhas descartadas ou corrigidas ({count})</translation>
    </message>
    <message>
        <source>Farms: {farms}. No GTAs: only local spread can be simulated.</source>
        <translation>Propriedades: {farms}. Sem GTAs: só a difusão local pode ser simulada.</translation>
    </message>
    <message>
        <source>Farms: {farms}. GTAs: {gtas}, from {first} to {last}.</source>
        <translation>Propriedades: {farms}. GTAs: {gtas}, de {first} a {last}.</translation>
    </message>
    <message>
        <source>Rows dropped or corrected: {count}.</source>
        <translation>Linhas descartadas ou corrigidas: {count}.</translation>
    </message>
    <message>
        <source>Warnings: {count}.</source>
        <translation>Avisos: {count}.</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>Nenhum problema.</translation>
    </message>
    <message>
        <source>Open one file of GTAs, or several</source>
        <translation>Abrir um ou vários arquivos de GTAs</translation>
    </message>
    <message>
        <source>Open a file of properties</source>
        <translation>Abrir um arquivo de propriedades</translation>
    </message>
    <message>
        <source>{column} (optional)</source>
        <translation>{column} (opcional)</translation>
    </message>
    <message>
        <source>Under {table}, choose the column for: {roles}.</source>
        <translation>Em {table}, escolha a coluna de: {roles}.</translation>
    </message>
    <message>
        <source>Selected features only</source>
        <translation>Apenas feições selecionadas</translation>
    </message>
    <message>
        <source>Tables and layers</source>
        <translation>Tabelas e camadas</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos os arquivos</translation>
    </message>
    <message>
        <source>{file} holds no table that QGIS can open.</source>
        <translation>{file} não tem nenhuma tabela que o QGIS consiga abrir.</translation>
    </message>
    <message>
        <source>Has no meaning in the model {model}.</source>
        <translation>Não se aplica ao modelo {model}.</translation>
    </message>
    <message>
        <source>Needs the places of the farms.</source>
        <translation>Precisa da localização das propriedades.</translation>
    </message>
    <message>
        <source>Needs the herd size of each farm.</source>
        <translation>Exige o rebanho de cada propriedade.</translation>
    </message>
    <message>
        <source>Needs the purpose of each GTA.</source>
        <translation>Precisa da finalidade de cada GTA.</translation>
    </message>
    <message>
        <source>Only for gamma, lognormal and Weibull.</source>
        <translation>Só para gama, lognormal e Weibull.</translation>
    </message>
    <message>
        <source>First choose several species, under “Data quality” on the first page.</source>
        <translation>Escolha antes várias espécies, em “Qualidade dos dados”, na primeira página.</translation>
    </message>
    <message>
        <source>First fill in a setting under “{group}”.</source>
        <translation>Preencha antes um parâmetro em “{group}”.</translation>
    </message>
    <message>
        <source>First fill in {labels}.</source>
        <translation>Preencha antes {labels}.</translation>
    </message>
    <message>
        <source>First {count} days</source>
        <translation>Primeiros {count} dias</translation>
    </message>
    <message>
        <source>Latest {count} days</source>
        <translation>Últimos {count} dias</translation>
    </message>
    <message>
        <source>The daily chance that a farm infects a neighbour, without a GTA.</source>
        <translation>A probabilidade diária de uma propriedade infectar uma vizinha, sem GTA.</translation>
    </message>
    <message>
        <source>The powers by which local spread follows the two farms&apos; herds.</source>
        <translation>Os expoentes com que a difusão local acompanha os rebanhos das duas propriedades.</translation>
    </message>
    <message>
        <source>Multiplies the risk that the GTAs of a purpose carry.</source>
        <translation>Multiplica o risco das GTAs de uma finalidade.</translation>
    </message>
    <message>
        <source>Each run draws its own value from the range, in place of a fixed one.</source>
        <translation>Cada repetição sorteia o seu valor na faixa, no lugar de um valor fixo.</translation>
    </message>
    <message>
        <source>Multiplies the transmission rate from one species to another.</source>
        <translation>Multiplica a taxa de transmissão de uma espécie para outra.</translation>
    </message>
    <message>
        <source>A species&apos; own mean periods, in days.</source>
        <translation>Os períodos médios de uma espécie, em dias.</translation>
    </message>
    <message>
        <source>The price of one of each, in any currency. Their sum is each run&apos;s cost.</source>
        <translation>O preço unitário de cada item, em qualquer moeda. A soma é o custo de cada repetição.</translation>
    </message>
    <message>
        <source>Add a range</source>
        <translation>Incluir uma faixa</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>Chance at 0 km</source>
        <translation>Probabilidade a 0 km</translation>
    </message>
    <message>
        <source>Decay per km</source>
        <translation>Queda por km</translation>
    </message>
    <message>
        <source>Reach in km</source>
        <translation>Alcance em km</translation>
    </message>
    <message>
        <source>Add a purpose</source>
        <translation>Adicionar uma finalidade</translation>
    </message>
    <message>
        <source>All purposes</source>
        <translation>Todas as finalidades</translation>
    </message>
    <message>
        <source>Add a pair of species</source>
        <translation>Incluir um par de espécies</translation>
    </message>
    <message>
        <source>Add a species</source>
        <translation>Incluir uma espécie</translation>
    </message>
    <message>
        <source>Any species</source>
        <translation>Qualquer espécie</translation>
    </message>
    <message>
        <source>Add a price</source>
        <translation>Incluir um preço</translation>
    </message>
    <message>
        <source>Infected farm</source>
        <translation>Propriedade infectada</translation>
    </message>
    <message>
        <source>Its neighbour</source>
        <translation>Sua vizinha</translation>
    </message>
    <message>
        <source>A random farm in each run</source>
        <translation>Sorteado a cada repetição</translation>
    </message>
    <message>
        <source>Every farm in turn</source>
        <translation>Cada propriedade, uma por vez</translation>
    </message>
    <message>
        <source>The farms selected on the map</source>
        <translation>As selecionadas no mapa</translation>
    </message>
    <message>
        <source>The farms that I name</source>
        <translation>As propriedades que eu indicar</translation>
    </message>
    <message>
        <source>Name an index farm, or choose a random one.</source>
        <translation>Indique um foco inicial, ou escolha o sorteio.</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>Blank: no recovery (SI)</source>
        <translation>Em branco: sem recuperação (SI)</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Período</translation>
    </message>
    <message>
        <source>Folder for the files</source>
        <translation>Pasta para os arquivos</translation>
    </message>
    <message>
        <source>These data cannot support the model {wanted}, so {used} runs in its place.</source>
        <translation>Estes dados não comportam o modelo {wanted}, e {used} é usado no lugar.</translation>
    </message>
    <message>
        <source>Left out: {setting}. {reason}</source>
        <translation>Ficou de fora: {setting}. {reason}</translation>
    </message>
    <message>
        <source>The index farms are already chosen.</source>
        <translation>Os focos iniciais já estão escolhidos.</translation>
    </message>
    <message>
        <source>First choose a folder for the files.</source>
        <translation>Escolha antes uma pasta para os arquivos.</translation>
    </message>
    <message>
        <source>My own settings</source>
        <translation>Meus próprios parâmetros</translation>
    </message>
    <message>
        <source>Where these values come from</source>
        <translation>De onde vêm estes valores</translation>
    </message>
    <message>
        <source>What these settings imply</source>
        <translation>O que estes parâmetros implicam</translation>
    </message>
    <message>
        <source>You changed: {settings}.</source>
        <translation>Você alterou: {settings}.</translation>
    </message>
    <message>
        <source>{value} from {low} to {high}</source>
        <translation>{value} de {low} a {high}</translation>
    </message>
    <message>
        <source>Each run draws {ranges}. Type a value to fix it.</source>
        <translation>Cada repetição sorteia {ranges}. Digite um valor para fixá-lo.</translation>
    </message>
    <message>
        <source>Remove the marked farms, or else all</source>
        <translation>Remover as propriedades marcadas, ou então todas</translation>
    </message>
    <message>
        <source>{code} (not in the data)</source>
        <translation>{code} (não está nos dados)</translation>
    </message>
    <message>
        <source>Part of a farm&apos;s name, or its code</source>
        <translation>Parte do nome da propriedade, ou o código</translation>
    </message>
    <message>
        <source>Click a farm on the map</source>
        <translation>Clique em uma propriedade no mapa</translation>
    </message>
    <message>
        <source>Take the farms selected on the map</source>
        <translation>Usar as propriedades selecionadas no mapa</translation>
    </message>
    <message>
        <source>Click a farm on the map. The right button goes back without one.</source>
        <translation>Clique em uma propriedade no mapa. O botão direito volta sem escolher.</translation>
    </message>
    <message>
        <source>{count} more. Type more of the name, or the municipality.</source>
        <translation>Mais {count}. Digite mais do nome, ou o município.</translation>
    </message>
    <message>
        <source>No farm has this name or code.</source>
        <translation>Nenhuma propriedade tem este nome ou código.</translation>
    </message>
    <message>
        <source>Listing the farms</source>
        <translation>Listando as propriedades</translation>
    </message>
    <message>
        <source>No farm is selected. Select some on the map, in the layer of properties or a result.</source>
        <translation>Nenhuma propriedade está selecionada. Selecione algumas no mapa, na camada de propriedades ou em um resultado.</translation>
    </message>
    <message>
        <source>The map shows no farms. Tick the layer of properties, or type the farm&apos;s name.</source>
        <translation>O mapa não mostra propriedades. Marque a camada de propriedades, ou digite o nome.</translation>
    </message>
    <message>
        <source>There is no farm there. Click closer to one.</source>
        <translation>Não há propriedade aí. Clique mais perto de uma.</translation>
    </message>
    <message>
        <source>Restore defaults</source>
        <translation>Restaurar padrões</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Executar</translation>
    </message>
    <message>
        <source>Give the whole path of the folder for the files, not just “{folder}”.</source>
        <translation>Informe o caminho completo da pasta para os arquivos, e não só “{folder}”.</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Aleatória</translation>
    </message>
    <message>
        <source>Step 1 of 2: the data</source>
        <translation>Etapa 1 de 2: os dados</translation>
    </message>
    <message>
        <source>Step 2 of 2: the parameters</source>
        <translation>Etapa 2 de 2: os parâmetros</translation>
    </message>
    <message>
        <source>Scenarios…</source>
        <translation>Cenários…</translation>
    </message>
    <message>
        <source>&lt; Back</source>
        <translation>&lt; Voltar</translation>
    </message>
    <message>
        <source>Next &gt;</source>
        <translation>Avançar &gt;</translation>
    </message>
    <message>
        <source>Change the settings…</source>
        <translation>Alterar parâmetros…</translation>
    </message>
    <message>
        <source>Keep as a scenario</source>
        <translation>Guardar como cenário</translation>
    </message>
    <message>
        <source>The choices kept in this project cannot be read.</source>
        <translation>Não foi possível ler as escolhas guardadas neste projeto.</translation>
    </message>
    <message>
        <source>This project</source>
        <translation>Este projeto</translation>
    </message>
    <message>
        <source>The GTAs in use are synthetic: none of them happened.</source>
        <translation>As GTAs em uso são sintéticas: nenhuma delas aconteceu.</translation>
    </message>
    <message>
        <source>Only the selected features of “{layer}” are read.</source>
        <translation>Só as feições selecionadas de “{layer}” são lidas.</translation>
    </message>
    <message>
        <source>Back to the real GTAs</source>
        <translation>Voltar às GTAs reais</translation>
    </message>
    <message>
        <source>How it differs from the first</source>
        <translation>Em que difere do primeiro</translation>
    </message>
    <message>
        <source>The baseline</source>
        <translation>A referência</translation>
    </message>
    <message>
        <source>Same disease and control</source>
        <translation>Mesma doença e mesmo controle</translation>
    </message>
    <message>
        <source>Values of one setting</source>
        <translation>Valores de um parâmetro</translation>
    </message>
    <message>
        <source>Every scenario runs on the two pages&apos; tables, dates, runs and index farms.</source>
        <translation>Todos os cenários usam as tabelas, as datas, as repetições e os focos iniciais das duas páginas.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Keep and tick two scenarios or more.</source>
        <translation>Guarde e marque dois ou mais cenários.</translation>
    </message>
    <message>
        <source>Keep the present settings</source>
        <translation>Guardar os parâmetros atuais</translation>
    </message>
    <message>
        <source>Open files…</source>
        <translation>Abrir arquivos…</translation>
    </message>
    <message>
        <source>Put on the second page</source>
        <translation>Levar à segunda página</translation>
    </message>
    <message>
        <source>Make it the baseline</source>
        <translation>Tornar referência</translation>
    </message>
    <message>
        <source>Save as a file…</source>
        <translation>Salvar em arquivo…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Each value makes a scenario from the second page&apos;s settings, and the first is the baseline. For example: {none}; 3; 7; 14.</source>
        <translation>Cada valor cria um cenário a partir dos parâmetros da segunda página, e o primeiro é a referência. Por exemplo: {none}; 3; 7; 14.</translation>
    </message>
    <message>
        <source>Give two values or more, with a semicolon between them.</source>
        <translation>Informe dois ou mais valores, separados por ponto e vírgula.</translation>
    </message>
    <message>
        <source>Scenario {number}</source>
        <translation>Cenário {number}</translation>
    </message>
    <message>
        <source>Open scenarios</source>
        <translation>Abrir cenários</translation>
    </message>
    <message>
        <source>Save the scenario</source>
        <translation>Salvar o cenário</translation>
    </message>
    <message>
        <source>The scenario is in {file}.</source>
        <translation>O cenário está em {file}.</translation>
    </message>
    <message>
        <source>Charts and report</source>
        <translation>Gráficos e relatório</translation>
    </message>
    <message>
        <source>Write the charts as</source>
        <translation>Gravar os gráficos como</translation>
    </message>
    <message>
        <source>Also write each chart and map as a file of this kind.</source>
        <translation>Grava também cada gráfico e mapa em um arquivo deste tipo.</translation>
    </message>
    <message>
        <source>Write the report</source>
        <translation>Gravar o relatório</translation>
    </message>
    <message>
        <source>Also write report.html, one file with the settings, charts, maps and tables.</source>
        <translation>Grava também report.html, um só arquivo com os parâmetros, gráficos, mapas e tabelas.</translation>
    </message>
    <message>
        <source>Write the Excel workbook</source>
        <translation>Gravar a planilha do Excel</translation>
    </message>
    <message>
        <source>Also write results.xlsx, with the summary and every table, and farms by name.</source>
        <translation>Grava também results.xlsx, com o resumo e todas as tabelas, e as propriedades pelo nome.</translation>
    </message>
    <message>
        <source>A layer of boundaries, for the maps by municipality.</source>
        <translation>Uma camada de limites, para os mapas por município.</translation>
    </message>
    <message>
        <source>Municipality code</source>
        <translation>Código do município</translation>
    </message>
    <message>
        <source>The field of that layer with the IBGE code. Blank guesses it.</source>
        <translation>O campo dessa camada com o código do IBGE. Em branco, é deduzido.</translation>
    </message>
    <message>
        <source>Charts and the report need the Python package matplotlib. Install it.</source>
        <translation>Os gráficos e o relatório precisam do pacote Python matplotlib. Instale-o.</translation>
    </message>
    <message>
        <source>Lattice models</source>
        <translation>Modelos em reticulados</translation>
    </message>
    <message>
        <source>Done. The charts and tables are in the results panel.</source>
        <translation>Concluído. Os gráficos e as tabelas estão no painel de resultados.</translation>
    </message>
    <message>
        <source>Show one run live</source>
        <translation>Mostrar uma repetição ao vivo</translation>
    </message>
    <message>
        <source>Over a million sites are too many to show live.</source>
        <translation>Mais de um milhão de células é demais para mostrar ao vivo.</translation>
    </message>
    <message>
        <source>Press Run to watch.</source>
        <translation>Clique em Executar para assistir.</translation>
    </message>
    <message>
        <source>The live view is off.</source>
        <translation>A exibição ao vivo está desligada.</translation>
    </message>
    <message>
        <source>Step {step} of one run. The results are the mean of many.</source>
        <translation>Passo {step} de uma repetição. Os resultados são a média de muitas.</translation>
    </message>
    <message>
        <source>SEIR with isolation</source>
        <translation>SEIR com isolamento</translation>
    </message>
    <message>
        <source>Fill in from a parameter file…</source>
        <translation>Preencher com um arquivo de parâmetros…</translation>
    </message>
    <message>
        <source>How far does isolating the infected flatten an epidemic? Each site of the lattice is one individual, who meets four neighbours.</source>
        <translation>Quanto o isolamento dos infectados achata uma epidemia? Cada célula do reticulado é um indivíduo, em contato com quatro vizinhos.</translation>
    </message>
    <message>
        <source>Ten settings were read from the file.</source>
        <translation>Dez parâmetros foram lidos do arquivo.</translation>
    </message>
    <message>
        <source>None: on a line</source>
        <translation>Nenhum: em linha</translation>
    </message>
    <message>
        <source>Take the point selected on the map</source>
        <translation>Usar o ponto selecionado no mapa</translation>
    </message>
    <message>
        <source>How early must quarantine come? Each lattice is a plantation or a herd, and swaps individuals with the others until it is cut off.</source>
        <translation>Quão cedo deve vir a quarentena? Cada reticulado é uma plantação ou um rebanho, e troca indivíduos com os outros até ser interditado.</translation>
    </message>
    <message>
        <source>There is one lattice at each point.</source>
        <translation>Há um reticulado em cada ponto.</translation>
    </message>
    <message>
        <source>Choose a layer of points, and select one of them on the map.</source>
        <translation>Escolha uma camada de pontos e selecione um deles no mapa.</translation>
    </message>
    <message>
        <source>QGIS refused the features of the layer “{layer}”: {reason}</source>
        <translation>O QGIS recusou as feições da camada “{layer}”: {reason}</translation>
    </message>
    <message>
        <source>Label on the map</source>
        <translation>Rótulo no mapa</translation>
    </message>
    <message>
        <source>Shown from</source>
        <translation>Exibida desde</translation>
    </message>
    <message>
        <source>Shown until</source>
        <translation>Exibida até</translation>
    </message>
    <message>
        <source>Highest chance on those days</source>
        <translation>Maior risco nesses dias</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Radius (km)</source>
        <translation>Raio (km)</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Achado</translation>
    </message>
    <message>
        <source>Date of the cull</source>
        <translation>Data do sacrifício</translation>
    </message>
    <message>
        <source>Sum over the farms</source>
        <translation>Soma das propriedades</translation>
    </message>
    <message>
        <source>Highest among the farms</source>
        <translation>Maior valor entre as propriedades</translation>
    </message>
    <message>
        <source>Area (km²)</source>
        <translation>Área (km²)</translation>
    </message>
    <message>
        <source>Farms per km²</source>
        <translation>Propriedades por km²</translation>
    </message>
    <message>
        <source>Mean chance of infection</source>
        <translation>Risco médio de infecção</translation>
    </message>
    <message>
        <source>Highest chance of infection</source>
        <translation>Maior risco de infecção</translation>
    </message>
    <message>
        <source>Infected farms to expect</source>
        <translation>Propriedades infectadas esperadas</translation>
    </message>
    <message>
        <source>en</source>
        <translation>pt-BR</translation>
    </message>
    <message>
        <source>Choose the field of “{layer}” with the municipalities&apos; codes: {fields}.</source>
        <translation>Escolha o campo de “{layer}” com os códigos dos municípios: {fields}.</translation>
    </message>
    <message>
        <source>Arrows join two farms; they are not the roads taken.</source>
        <translation>As setas ligam duas propriedades; não são as estradas percorridas.</translation>
    </message>
    <message>
        <source>There are too many farms to tell apart, so they are gathered in squares.</source>
        <translation>Há propriedades demais para distinguir, por isso estão reunidas em quadrículas.</translation>
    </message>
    <message>
        <source>Foci, areas, contacts and visits</source>
        <translation>Focos, áreas, contatos e visitas</translation>
    </message>
    <message>
        <source>The numbers are the first farms of the list of visits.</source>
        <translation>Os números são as primeiras propriedades da lista de visitas.</translation>
    </message>
    <message>
        <source>Contacts and their GTAs</source>
        <translation>Contatos e suas GTAs</translation>
    </message>
    <message>
        <source>Up to two movements away from a focus, on the GTAs on record.</source>
        <translation>Até duas movimentações de distância de um foco, nas GTAs registradas.</translation>
    </message>
    <message>
        <source>Where foci are expected</source>
        <translation>Onde se esperam focos</translation>
    </message>
    <message>
        <source>Farms that may be infected today</source>
        <translation>Propriedades que podem estar infectadas hoje</translation>
    </message>
    <message>
        <source>Farms at risk</source>
        <translation>Propriedades em risco</translation>
    </message>
    <message>
        <source>Routes of transmission</source>
        <translation>Rotas de transmissão</translation>
    </message>
    <message>
        <source>Risk by municipality</source>
        <translation>Risco por município</translation>
    </message>
    <message>
        <source>The mean over each municipality&apos;s farms.</source>
        <translation>A média das propriedades de cada município.</translation>
    </message>
    <message>
        <source>A network measure</source>
        <translation>Uma medida de rede</translation>
    </message>
    <message>
        <source>Movements between farms</source>
        <translation>Trânsito entre propriedades</translation>
    </message>
    <message>
        <source>Change in the infected farms to expect in each square of {km} km</source>
        <translation>Mudança nas propriedades atingidas esperadas por quadrícula de {km} km</translation>
    </message>
    <message>
        <source>Change in risk: “{name}” against “{baseline}”</source>
        <translation>Mudança no risco: “{name}” em relação a “{baseline}”</translation>
    </message>
    <message>
        <source>Chance of ever being infected in “{baseline}”</source>
        <translation>Risco de ser atingida em “{baseline}”</translation>
    </message>
    <message>
        <source>{low} to {high} fewer</source>
        <translation>{low} a {high} a menos</translation>
    </message>
    <message>
        <source>{low} to {high} more</source>
        <translation>{low} a {high} a mais</translation>
    </message>
    <message>
        <source>By municipality: a farm&apos;s average chance of infection</source>
        <translation>Por município: risco médio por propriedade</translation>
    </message>
    <message>
        <source>Between municipalities: animals moved</source>
        <translation>Entre municípios: animais movimentados</translation>
    </message>
    <message>
        <source>Within a municipality: animals moved</source>
        <translation>Dentro do município: animais movimentados</translation>
    </message>
    <message>
        <source>Between municipalities: GTAs</source>
        <translation>Entre municípios: GTAs</translation>
    </message>
    <message>
        <source>Within a municipality: GTAs</source>
        <translation>Dentro do município: GTAs</translation>
    </message>
    <message>
        <source>{measure}: the highest in each square of {km} km</source>
        <translation>{measure}: o maior valor por quadrícula de {km} km</translation>
    </message>
    <message>
        <source>Between farms: GTAs</source>
        <translation>Entre propriedades: GTAs</translation>
    </message>
    <message>
        <source>Between farms: animals moved</source>
        <translation>Entre propriedades: animais movimentados</translation>
    </message>
    <message>
        <source>Groups of farms linked by trade</source>
        <translation>Grupos de propriedades ligadas pelo trânsito</translation>
    </message>
    <message>
        <source>Trade within those groups</source>
        <translation>Trânsito dentro desses grupos</translation>
    </message>
    <message>
        <source>{low} to {high} points lower</source>
        <translation>{low} a {high} pontos a menos</translation>
    </message>
    <message>
        <source>{low} to {high} points higher</source>
        <translation>{low} a {high} pontos a mais</translation>
    </message>
    <message>
        <source>Ranks {first} to {last}</source>
        <translation>Posições {first} a {last}</translation>
    </message>
    <message>
        <source>Rank {last}</source>
        <translation>Posição {last}</translation>
    </message>
    <message>
        <source>largest flows: {most} of {total}</source>
        <translation>maiores fluxos: {most} de {total}</translation>
    </message>
    <message>
        <source>Up to {high}</source>
        <translation>Até {high}</translation>
    </message>
    <message>
        <source>There is no map, only tables, because no farm has a place. Use a Properties layer with points or coordinates. If the farms have geocodes, or the codes are of municipalities, choose a layer of municipalities in the Maps tab.</source>
        <translation>Não há mapa, só tabelas, porque nenhuma propriedade tem localização. Use uma camada de propriedades com pontos ou coordenadas. Se as propriedades têm geocódigo, ou se os códigos são de municípios, escolha uma camada de municípios na aba Mapas.</translation>
    </message>
    <message>
        <source>Farms drawn inside their municipality, for want of a place of their own: {count}.</source>
        <translation>Propriedades desenhadas dentro do seu município, por falta de localização própria: {count}.</translation>
    </message>
    <message>
        <source>Farms without a place, which are in the tables but not drawn: {count}.</source>
        <translation>Propriedades sem localização, que estão nas tabelas, mas não no mapa: {count}.</translation>
    </message>
    <message>
        <source>Culled</source>
        <translation>Despovoada</translation>
    </message>
    <message>
        <source>Detected</source>
        <translation>Foco detectado</translation>
    </message>
    <message>
        <source>Infected</source>
        <translation>Infectada</translation>
    </message>
    <message>
        <source>Vaccinated</source>
        <translation>Vacinada</translation>
    </message>
    <message>
        <source>No longer infected</source>
        <translation>Não mais infectada</translation>
    </message>
    <message>
        <source>Infected from outside</source>
        <translation>Infectada de fora</translation>
    </message>
    <message>
        <source>Farms in run {run}</source>
        <translation>Propriedades na repetição {run}</translation>
    </message>
    <message>
        <source>By a synthetic GTA</source>
        <translation>Por uma GTA sintética</translation>
    </message>
    <message>
        <source>To a neighbour</source>
        <translation>Para uma vizinha</translation>
    </message>
    <message>
        <source>Transmissions in run {run}</source>
        <translation>Transmissões na repetição {run}</translation>
    </message>
    <message>
        <source>Areas in run {run}</source>
        <translation>Áreas na repetição {run}</translation>
    </message>
    <message>
        <source>Not yet culled</source>
        <translation>Ainda não despovoada</translation>
    </message>
    <message>
        <source>Foci on {date}</source>
        <translation>Focos em {date}</translation>
    </message>
    <message>
        <source>Found clear</source>
        <translation>Negativa</translation>
    </message>
    <message>
        <source>Farms to visit, in order</source>
        <translation>Propriedades a visitar, em ordem</translation>
    </message>
    <message>
        <source>Received from a focus</source>
        <translation>Recebeu de um foco</translation>
    </message>
    <message>
        <source>Sent to a focus</source>
        <translation>Enviou a um foco</translation>
    </message>
    <message>
        <source>For slaughter</source>
        <translation>Para abate</translation>
    </message>
    <message>
        <source>Received at second hand</source>
        <translation>Recebeu indiretamente</translation>
    </message>
    <message>
        <source>Sent at second hand</source>
        <translation>Enviou indiretamente</translation>
    </message>
    <message>
        <source>GTAs of the contacts</source>
        <translation>GTAs dos contatos</translation>
    </message>
    <message>
        <source>Chance of becoming a focus by {end}, from {least}</source>
        <translation>Probabilidade de virar foco até {end}, a partir de {least}</translation>
    </message>
    <message>
        <source>Foci to expect in each square of {km} km</source>
        <translation>Focos esperados por quadrícula de {km} km</translation>
    </message>
    <message>
        <source>Chance of being infected on {today}, from {least}</source>
        <translation>Probabilidade de estar infectada em {today}, a partir de {least}</translation>
    </message>
    <message>
        <source>Infected farms to expect in each square of {km} km</source>
        <translation>Propriedades infectadas esperadas por quadrícula de {km} km</translation>
    </message>
    <message>
        <source>Sentinels: where to watch</source>
        <translation>Sentinelas: onde vigiar</translation>
    </message>
    <message>
        <source>Where the outbreak starts</source>
        <translation>Onde o surto começa</translation>
    </message>
    <message>
        <source>{title} (too few runs to rank single farms)</source>
        <translation>{title} (poucas repetições para ordenar propriedades)</translation>
    </message>
    <message>
        <source>Chance of being infected on the last day</source>
        <translation>Risco de estar infectada no último dia</translation>
    </message>
    <message>
        <source>Chance of ever being infected</source>
        <translation>Risco de ser atingida</translation>
    </message>
    <message>
        <source>Transmissions by GTA, in {runs} runs</source>
        <translation>Transmissões por GTA, em {runs} repetições</translation>
    </message>
    <message>
        <source>synthetic GTAs from {date}</source>
        <translation>GTAs sintéticas a partir de {date}</translation>
    </message>
    <message>
        <source>Spread to neighbours, in {runs} runs</source>
        <translation>Difusão para vizinhas, em {runs} repetições</translation>
    </message>
    <message>
        <source>Day by day: chance of being infected</source>
        <translation>Dia a dia: risco de estar infectada</translation>
    </message>
    <message>
        <source>Day by day: infected farms to expect in each square of {km} km</source>
        <translation>Dia a dia: propriedades infectadas esperadas por quadrícula de {km} km</translation>
    </message>
    <message>
        <source>To inspect: probability of being infected on {date}</source>
        <translation>A inspecionar: probabilidade de estar infectada em {date}</translation>
    </message>
    <message>
        <source>Possible sources, not ranked: too few runs matched</source>
        <translation>Origens possíveis, sem ordem: poucas repetições compatíveis</translation>
    </message>
    <message>
        <source>Found infected</source>
        <translation>Com foco</translation>
    </message>
    <message>
        <source>Traced farm</source>
        <translation>Propriedade rastreada</translation>
    </message>
    <message>
        <source>GTAs on the way to it</source>
        <translation>GTAs no caminho até ela</translation>
    </message>
    <message>
        <source>GTAs on the way from it</source>
        <translation>GTAs no caminho a partir dela</translation>
    </message>
    <message>
        <source>Direct</source>
        <translation>Contato direto</translation>
    </message>
    <message>
        <source>2 steps away</source>
        <translation>A 2 passos</translation>
    </message>
    <message>
        <source>3 steps away</source>
        <translation>A 3 passos</translation>
    </message>
    <message>
        <source>4 or more steps away</source>
        <translation>A 4 ou mais passos</translation>
    </message>
    <message>
        <source>The tables go into the folder, and the styled layers into the GeoPackage. The log gives a summary of what was read, assumed and found.</source>
        <translation>As tabelas vão para a pasta, e as camadas, com seus estilos, para o GeoPackage. O log resume o que foi lido, presumido e encontrado.</translation>
    </message>
    <message>
        <source>To repeat a job, choose its run.json as the settings file. Whatever you change here overrides that file.</source>
        <translation>Para repetir uma execução, escolha o run.json dela como arquivo de parâmetros. O que for alterado aqui prevalece sobre o arquivo.</translation>
    </message>
    <message>
        <source>More tables of GTAs</source>
        <translation>Mais tabelas de GTAs</translation>
    </message>
    <message>
        <source>Settings file, or an earlier run.json</source>
        <translation>Arquivo de parâmetros, ou um run.json anterior</translation>
    </message>
    <message>
        <source>Folder of results</source>
        <translation>Pasta de resultados</translation>
    </message>
    <message>
        <source>Result layers</source>
        <translation>Camadas de resultado</translation>
    </message>
    <message>
        <source>Main table</source>
        <translation>Tabela principal</translation>
    </message>
    <message>
        <source>Main layer</source>
        <translation>Camada principal</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Planilha do Excel</translation>
    </message>
    <message>
        <source>Nothing is selected in {layer}. Select some features, or use all.</source>
        <translation>Nada está selecionado em {layer}. Selecione algumas feições ou use todas.</translation>
    </message>
    <message>
        <source>Blank is the preset&apos;s value, or else {value}.</source>
        <translation>Em branco, vale a predefinição, ou então {value}.</translation>
    </message>
    <message>
        <source>A table or layer of movements.</source>
        <translation>Uma tabela ou camada de movimentações.</translation>
    </message>
    <message>
        <source>Separate several with semicolons.</source>
        <translation>Separe os valores com ponto e vírgula.</translation>
    </message>
    <message>
        <source>It needs the number of animals on each GTA.</source>
        <translation>Precisa do número de animais de cada GTA.</translation>
    </message>
    <message>
        <source>Tick at least one measure.</source>
        <translation>Marque ao menos uma medida.</translation>
    </message>
    <message>
        <source>Which farms matter most in the trade?</source>
        <translation>Quais propriedades mais pesam no trânsito?</translation>
    </message>
    <message>
        <source>Each measure becomes a column of a layer of farms. Rest the pointer on one to read what it means. On a large network the slowest are estimated, and the result says so.</source>
        <translation>Cada medida vira uma coluna de uma camada de propriedades. Pare o ponteiro sobre uma para ler o que significa. Numa rede grande, as mais lentas são estimadas, e o resultado avisa.</translation>
    </message>
    <message>
        <source>Do the models agree, and which measure follows the risk?</source>
        <translation>Os modelos concordam? Qual medida acompanha o risco?</translation>
    </message>
    <message>
        <source>Each model is run between the dates below, and for 28 days from the start of each month. The measures are then set against each farm&apos;s risk.</source>
        <translation>Cada modelo é executado no período abaixo, e por 28 dias a partir do início de cada mês. Depois, as medidas são comparadas com o risco de cada propriedade.</translation>
    </message>
    <message>
        <source>Tick at least one model.</source>
        <translation>Marque ao menos um modelo.</translation>
    </message>
    <message>
        <source>Synthetic GTAs are never traced. Go back to the real ones.</source>
        <translation>GTAs sintéticas nunca são rastreadas. Volte às reais.</translation>
    </message>
    <message>
        <source>As chosen in “Simulate an outbreak”</source>
        <translation>Conforme escolhido em “Simular um surto”</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dados</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Alterar…</translation>
    </message>
    <message>
        <source>No recovery.</source>
        <translation>Sem recuperação.</translation>
    </message>
    <message>
        <source>From {start} to {end}.</source>
        <translation>De {start} a {end}.</translation>
    </message>
    <message>
        <source>Add a focus</source>
        <translation>Incluir um foco</translation>
    </message>
    <message>
        <source>Add a farm found clear</source>
        <translation>Incluir uma visita negativa</translation>
    </message>
    <message>
        <source>Open a spreadsheet…</source>
        <translation>Abrir planilha…</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>Use the sample&apos;s findings</source>
        <translation>Usar os achados do exemplo</translation>
    </message>
    <message>
        <source>A farm that is already a focus is not added again.</source>
        <translation>Uma propriedade que já é foco não é incluída de novo.</translation>
    </message>
    <message>
        <source>“{text}” is typed but not added. Choose its farm in the list, or erase it.</source>
        <translation>“{text}” foi digitado, mas não incluído. Escolha a propriedade na lista, ou apague o texto.</translation>
    </message>
    <message>
        <source>Add at least one focus: type part of the farm&apos;s name.</source>
        <translation>Inclua pelo menos um foco: digite parte do nome da propriedade.</translation>
    </message>
    <message>
        <source>There is no finding there. A row needs a farm&apos;s code and a date.</source>
        <translation>Não há achados aí. Cada linha precisa do código da propriedade e de uma data.</translation>
    </message>
    <message>
        <source>Findings read: {count}, of which new: {new}.</source>
        <translation>Achados lidos: {count}, dos quais novos: {new}.</translation>
    </message>
    <message>
        <source>First click the rows to remove.</source>
        <translation>Clique antes nas linhas a remover.</translation>
    </message>
    <message>
        <source>Foci: {foci}. Found clear: {clear}.</source>
        <translation>Focos: {foci}. Negativas: {clear}.</translation>
    </message>
    <message>
        <source>Farm</source>
        <translation>Propriedade</translation>
    </message>
    <message>
        <source>Double-click to correct its code.</source>
        <translation>Clique duas vezes para corrigir o código.</translation>
    </message>
    <message>
        <source>Of the confirmation, or of the visit.</source>
        <translation>Da confirmação, ou da visita.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Double-click to change it.</source>
        <translation>Clique duas vezes para alterar.</translation>
    </message>
    <message>
        <source>Lesion age (days)</source>
        <translation>Idade das lesões (dias)</translation>
    </message>
    <message>
        <source>The age of the oldest lesion on that date. It dates the infection.</source>
        <translation>A idade da lesão mais antiga nessa data. Ela data a infecção.</translation>
    </message>
    <message>
        <source>Infected on</source>
        <translation>Infectada em</translation>
    </message>
    <message>
        <source>Only where the day is known.</source>
        <translation>Só quando o dia é conhecido.</translation>
    </message>
    <message>
        <source>Blank until the herd has been culled.</source>
        <translation>Em branco até o rebanho ser sacrificado.</translation>
    </message>
    <message>
        <source>Areas and visits</source>
        <translation>Áreas e visitas</translation>
    </message>
    <message>
        <source>The contingency plan in force prevails: change whatever differs from it.</source>
        <translation>O plano de contingência em vigor prevalece: altere o que for diferente dele.</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Previsão</translation>
    </message>
    <message>
        <source>It uses the real GTAs up to today, and synthetic ones for the days to come.</source>
        <translation>Ela usa as GTAs reais até hoje, e GTAs sintéticas para os dias seguintes.</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Resposta</translation>
    </message>
    <message>
        <source>What the service does from tomorrow, besides the areas and tracing.</source>
        <translation>O que o serviço faz a partir de amanhã, além das áreas e do rastreamento.</translation>
    </message>
    <message>
        <source>A focus was confirmed. What do we do?</source>
        <translation>Um foco foi confirmado. O que fazer?</translation>
    </message>
    <message>
        <source>Find the farm, give the date and the age of its oldest lesions, and press Run. Each day, add that day&apos;s visits and run again.</source>
        <translation>Procure a propriedade, informe a data e a idade das lesões mais antigas e clique em Executar. A cada dia, inclua as visitas do dia e execute de novo.</translation>
    </message>
    <message>
        <source>As on the second page of “Simulate an outbreak”</source>
        <translation>A da segunda página de “Simular um surto”</translation>
    </message>
    <message>
        <source>Any other: areas, contacts and visits, with no forecast</source>
        <translation>Qualquer outra: áreas, contatos e visitas, sem previsão</translation>
    </message>
    <message>
        <source>Findings after the date in “Today”, which are left out: {count}.</source>
        <translation>Achados posteriores à data em “Hoje”, que ficam de fora: {count}.</translation>
    </message>
    <message>
        <source>There is no forecast for this disease.</source>
        <translation>Não há previsão para esta doença.</translation>
    </message>
    <message>
        <source>Shortest, in days</source>
        <translation>Mínima, em dias</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Máxima</translation>
    </message>
    <message>
        <source>The forecast is running. Until it ends, the visits are in the rules&apos; order.</source>
        <translation>A previsão está em andamento. Até terminar, as visitas seguem a ordem das regras.</translation>
    </message>
    <message>
        <source>Contacts of {days} days. Forecast of {horizon} days.</source>
        <translation>Contatos de {days} dias. Previsão de {horizon} dias.</translation>
    </message>
    <message>
        <source>Contacts of {days} days. No forecast.</source>
        <translation>Contatos de {days} dias. Sem previsão.</translation>
    </message>
    <message>
        <source>Where should we watch?</source>
        <translation>Onde devemos vigiar?</translation>
    </message>
    <message>
        <source>Finds the few farms that, together, the most outbreaks would reach, wherever they start. If only some farms can be watched, name them under “Choose among”.</source>
        <translation>Encontra as poucas propriedades que, juntas, seriam atingidas pelo maior número de surtos, onde quer que comecem. Se só algumas podem ser vigiadas, indique-as em “Escolher entre”.</translation>
    </message>
    <message>
        <source>All farms, or part of a name</source>
        <translation>Todas, ou parte de um nome</translation>
    </message>
    <message>
        <source>What if next month&apos;s trade is like the past?</source>
        <translation>E se o trânsito do próximo mês for como o do passado?</translation>
    </message>
    <message>
        <source>Draws GTAs for new dates, keeping each farm&apos;s rate of sending, its partners, the purposes, head counts and weekdays. They load as a layer, ready to be simulated.</source>
        <translation>Sorteia GTAs para novas datas, mantendo a frequência de envio de cada propriedade, seus parceiros, as finalidades, o número de cabeças e os dias da semana. Elas são carregadas como camada, prontas para simular.</translation>
    </message>
    <message>
        <source>Simulate with these GTAs</source>
        <translation>Simular com estas GTAs</translation>
    </message>
    <message>
        <source>The layer of these GTAs was removed. Make them again.</source>
        <translation>A camada destas GTAs foi removida. Gere-as de novo.</translation>
    </message>
    <message>
        <source>Who could have infected this farm, and whom could it have infected?</source>
        <translation>Quem pode ter infectado esta propriedade, e quem ela pode ter infectado?</translation>
    </message>
    <message>
        <source>Choose the dates, and click a farm on the map or find it by name. A step is one GTA along a chain.</source>
        <translation>Escolha as datas e clique em uma propriedade no mapa, ou procure-a pelo nome. Um passo é uma GTA ao longo de uma cadeia.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sem limite</translation>
    </message>
    <message>
        <source>Click a farm on the map, or type part of its name.</source>
        <translation>Clique em uma propriedade no mapa, ou digite parte do nome.</translation>
    </message>
    <message>
        <source>The file {file} can no longer be read.</source>
        <translation>Não é mais possível ler o arquivo {file}.</translation>
    </message>
    <message>
        <source>The layer {layer} cannot be read. Repair its data source in QGIS.</source>
        <translation>Não foi possível ler a camada {layer}. Repare a fonte de dados dela no QGIS.</translation>
    </message>
    <message>
        <source>A farm chosen in {layer} has no code in the column {column}.</source>
        <translation>Uma propriedade escolhida em {layer} não tem código na coluna {column}.</translation>
    </message>
    <message>
        <source>Situation report</source>
        <translation>Relatório de situação</translation>
    </message>
    <message>
        <source>EpiGTA report</source>
        <translation>Relatório do EpiGTA</translation>
    </message>
    <message>
        <source>Made on {date} with EpiGTA {version}.</source>
        <translation>Gerado em {date} com o EpiGTA {version}.</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Mapas</translation>
    </message>
    <message>
        <source>There are no maps: no farm has coordinates, or a known municipality.</source>
        <translation>Não há mapas: nenhuma propriedade tem coordenadas ou município conhecido.</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Farms / animals in each area</source>
        <translation>Propriedades / animais em cada área</translation>
    </message>
    <message>
        <source>The first {shown} of {rows}.</source>
        <translation>Primeiras {shown} linhas de {rows}.</translation>
    </message>
    <message>
        <source>{mean}; difference {difference} ({low} to {high})</source>
        <translation>{mean}; diferença de {difference} ({low} a {high})</translation>
    </message>
    <message>
        <source>The scenarios side by side</source>
        <translation>Os cenários lado a lado</translation>
    </message>
    <message>
        <source>Mean per run</source>
        <translation>Média por repetição</translation>
    </message>
    <message>
        <source>Differences are from “{baseline}”, with their 95% intervals in brackets.</source>
        <translation>As diferenças são em relação a “{baseline}”, com os intervalos de 95% entre parênteses.</translation>
    </message>
    <message>
        <source>{mean} (rank {rank})</source>
        <translation>{mean} ({rank}º)</translation>
    </message>
    <message>
        <source>The mean of the farms infected, in the runs that drew such a value.</source>
        <translation>A média de propriedades infectadas, nas repetições que sortearam um valor nessa faixa.</translation>
    </message>
    <message>
        <source>Settings left at their defaults</source>
        <translation>Parâmetros mantidos no padrão</translation>
    </message>
    <message>
        <source>Fingerprints of the inputs</source>
        <translation>Impressões digitais dos dados de entrada</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>EpiGTA needs Python packages that this QGIS lacks: {names}.</source>
        <translation>O EpiGTA precisa de pacotes Python que faltam neste QGIS: {names}.</translation>
    </message>
    <message>
        <source>EpiGTA needs {name} {oldest} or later, and this QGIS has {found}.</source>
        <translation>O EpiGTA precisa do {name} {oldest} ou posterior, e este QGIS tem o {found}.</translation>
    </message>
    <message>
        <source>The simplest remedy is to install the current long-term release of QGIS, which brings newer ones. To keep this QGIS instead:</source>
        <translation>O mais simples é instalar a versão de longa duração (LTR) atual do QGIS, que traz pacotes mais novos. Para manter este QGIS:</translation>
    </message>
    <message>
        <source>Then restart QGIS.</source>
        <translation>Depois, reinicie o QGIS.</translation>
    </message>
    <message>
        <source>Open a terminal, and run:</source>
        <translation>Abra um terminal e execute:</translation>
    </message>
    <message>
        <source>Open the OSGeo4W Shell, from the QGIS folder of the Start menu, and run:</source>
        <translation>Abra o OSGeo4W Shell, na pasta do QGIS no menu Iniciar, e execute:</translation>
    </message>
    <message>
        <source>Drawing the map</source>
        <translation>Desenhando o mapa</translation>
    </message>
    <message>
        <source>There is no result yet. Run a simulation from the EpiGTA menu.</source>
        <translation>Ainda não há resultado. Faça uma simulação pelo menu EpiGTA.</translation>
    </message>
    <message>
        <source>Run again with {runs} runs</source>
        <translation>Executar de novo com {runs} repetições</translation>
    </message>
    <message>
        <source>More warnings: {count}</source>
        <translation>Mais avisos: {count}</translation>
    </message>
    <message>
        <source>See the whole table</source>
        <translation>Ver a tabela inteira</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Write this chart as PNG, SVG or PDF.</source>
        <translation>Grava este gráfico como PNG, SVG ou PDF.</translation>
    </message>
    <message>
        <source>Exporting the chart</source>
        <translation>Exportando o gráfico</translation>
    </message>
    <message>
        <source>The chart is in {file}.</source>
        <translation>O gráfico está em {file}.</translation>
    </message>
    <message>
        <source>Drawing the chart</source>
        <translation>Desenhando o gráfico</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>Exportar o gráfico</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproduzir</translation>
    </message>
    <message>
        <source>Back to the result</source>
        <translation>Voltar ao resultado</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Day {day}: {date}</source>
        <translation>Dia {day}: {date}</translation>
    </message>
    <message>
        <source>EpiGTA results</source>
        <translation>Resultados do EpiGTA</translation>
    </message>
    <message>
        <source>Day by day</source>
        <translation>Dia a dia</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabelas</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Manter</translation>
    </message>
    <message>
        <source>Running the same question again replaces a result that is not kept.</source>
        <translation>Executar a mesma pergunta de novo substitui o resultado que não for mantido.</translation>
    </message>
    <message>
        <source>One workbook with the summary and tables.</source>
        <translation>Uma planilha com o resumo e as tabelas.</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Relatório…</translation>
    </message>
    <message>
        <source>One HTML file with the settings, charts and maps.</source>
        <translation>Um arquivo HTML com os parâmetros, gráficos e mapas.</translation>
    </message>
    <message>
        <source>Map…</source>
        <translation>Mapa…</translation>
    </message>
    <message>
        <source>A page with the map on show, as PNG or PDF.</source>
        <translation>Uma página com o mapa exibido, em PNG ou PDF.</translation>
    </message>
    <message>
        <source>Save results…</source>
        <translation>Salvar resultados…</translation>
    </message>
    <message>
        <source>The layers are temporary until they are saved.</source>
        <translation>As camadas são temporárias até serem salvas.</translation>
    </message>
    <message>
        <source>Visits for a phone</source>
        <translation>Visitas para o celular</translation>
    </message>
    <message>
        <source>{farm} has no place on the map.</source>
        <translation>{farm} não tem localização no mapa.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Network measure</source>
        <translation>Medida de rede</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Cor por</translation>
    </message>
    <message>
        <source>Width by</source>
        <translation>Largura por</translation>
    </message>
    <message>
        <source>Purposes</source>
        <translation>Finalidades</translation>
    </message>
    <message>
        <source>Only the largest</source>
        <translation>Só os maiores</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>Fluxos</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Camada</translation>
    </message>
    <message>
        <source>For the maps by municipality, and to draw farms that have only a geocode.</source>
        <translation>Para os mapas por município, e para desenhar propriedades que só têm geocódigo.</translation>
    </message>
    <message>
        <source>All runs together</source>
        <translation>Todas as repetições juntas</translation>
    </message>
    <message>
        <source>A typical run (the median)</source>
        <translation>Uma repetição típica (a mediana)</translation>
    </message>
    <message>
        <source>A bad run (the 95th percentile)</source>
        <translation>Uma repetição grave (o percentil 95)</translation>
    </message>
    <message>
        <source>The run with this number</source>
        <translation>A repetição com este número</translation>
    </message>
    <message>
        <source>Run number</source>
        <translation>Nº da repetição</translation>
    </message>
    <message>
        <source>Replaying the run</source>
        <translation>Refazendo a repetição</translation>
    </message>
    <message>
        <source>Each farm&apos;s chance of being infected on each day, over all runs.</source>
        <translation>A probabilidade de cada propriedade estar infectada em cada dia, em todas as repetições.</translation>
    </message>
    <message>
        <source>Farms infected in run {run}: {count}.</source>
        <translation>Propriedades infectadas na repetição {run}: {count}.</translation>
    </message>
    <message>
        <source>Detected: {detected}. Culled: {culled}. Vaccinated: {vaccinated}.</source>
        <translation>Detectadas: {detected}. Despovoadas: {culled}. Vacinadas: {vaccinated}.</translation>
    </message>
    <message>
        <source>Find by name, code or municipality</source>
        <translation>Buscar por nome, código ou município</translation>
    </message>
    <message>
        <source>Write this table as CSV.</source>
        <translation>Grava esta tabela como CSV.</translation>
    </message>
    <message>
        <source>{table} (rows: {rows})</source>
        <translation>{table} (linhas: {rows})</translation>
    </message>
    <message>
        <source>Exporting the table</source>
        <translation>Exportando a tabela</translation>
    </message>
    <message>
        <source>The table is in {file}.</source>
        <translation>A tabela está em {file}.</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Exportar a tabela</translation>
    </message>
    <message>
        <source>Export map</source>
        <translation>Exportar mapa</translation>
    </message>
    <message>
        <source>Save results</source>
        <translation>Salvar resultados</translation>
    </message>
    <message>
        <source>The results are in {file}.</source>
        <translation>Os resultados estão em {file}.</translation>
    </message>
    <message>
        <source>Saving the results</source>
        <translation>Salvando os resultados</translation>
    </message>
    <message>
        <source>Writing the workbook</source>
        <translation>Gravando a planilha</translation>
    </message>
    <message>
        <source>The workbook is in {file}.</source>
        <translation>A planilha está em {file}.</translation>
    </message>
    <message>
        <source>The visits are in {file}.</source>
        <translation>As visitas estão em {file}.</translation>
    </message>
    <message>
        <source>Writing the visits</source>
        <translation>Gravando as visitas</translation>
    </message>
    <message>
        <source>The map is in {file}. To edit it, see Project ▸ Layouts.</source>
        <translation>O mapa está em {file}. Para editá-lo, veja Projeto ▸ Layouts.</translation>
    </message>
    <message>
        <source>Exporting the map</source>
        <translation>Exportando o mapa</translation>
    </message>
    <message>
        <source>The report is in {file}.</source>
        <translation>O relatório está em {file}.</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>Gravando o relatório</translation>
    </message>
    <message>
        <source>The layer “{layer}” of this project uses {file}. Choose another name.</source>
        <translation>A camada “{layer}” deste projeto usa {file}. Escolha outro nome.</translation>
    </message>
    <message>
        <source>Open saved results</source>
        <translation>Abrir resultados salvos</translation>
    </message>
    <message>
        <source>Opening the results</source>
        <translation>Abrindo os resultados</translation>
    </message>
    <message>
        <source>Drawing the results</source>
        <translation>Desenhando os resultados</translation>
    </message>
    <message>
        <source>Results that were not saved are gone. Run them again.</source>
        <translation>Os resultados que não foram salvos se perderam. Execute-os de novo.</translation>
    </message>
    <message>
        <source>There is no map to export: no layer of this result is drawn.</source>
        <translation>Não há mapa para exportar: nenhuma camada deste resultado está visível.</translation>
    </message>
    <message>
        <source>Map of {date}</source>
        <translation>Mapa de {date}</translation>
    </message>
    <message>
        <source>Made with EpiGTA {version}</source>
        <translation>Feito com o EpiGTA {version}</translation>
    </message>
    <message>
        <source>The name {file} must end in .png or .pdf.</source>
        <translation>O nome {file} deve terminar em .png ou .pdf.</translation>
    </message>
    <message>
        <source>The map could not be written to {file}. The disk may be full.</source>
        <translation>Não foi possível gravar o mapa em {file}. O disco pode estar cheio.</translation>
    </message>
    <message>
        <source>{file} exists. Replace it?</source>
        <translation>{file} já existe. Substituir?</translation>
    </message>
    <message>
        <source>The name {file} must end in .gpkg, and hold no “|”. Choose another.</source>
        <translation>O nome {file} deve terminar em .gpkg e não pode conter “|”. Escolha outro.</translation>
    </message>
    <message>
        <source>{file} is open in QGIS or another program. Choose another name.</source>
        <translation>{file} está aberto no QGIS ou em outro programa. Escolha outro nome.</translation>
    </message>
    <message>
        <source>some rows are missing; the disk may be full</source>
        <translation>faltam algumas linhas; o disco pode estar cheio</translation>
    </message>
    <message>
        <source>{file} could not be written: {reason}.</source>
        <translation>Não foi possível gravar {file}: {reason}.</translation>
    </message>
    <message>
        <source>The file {file} does not exist.</source>
        <translation>O arquivo {file} não existe.</translation>
    </message>
    <message>
        <source>{file} is not a result of EpiGTA. Choose a file made by “Save results”.</source>
        <translation>{file} não é um resultado do EpiGTA. Escolha um arquivo criado por “Salvar resultados”.</translation>
    </message>
    <message>
        <source>Keep the results with the project?</source>
        <translation>Manter os resultados com o projeto?</translation>
    </message>
    <message>
        <source>Keep the results</source>
        <translation>Manter os resultados</translation>
    </message>
    <message>
        <source>Do not keep them</source>
        <translation>Não manter</translation>
    </message>
    <message>
        <source>These results are temporary, and end when the project closes:</source>
        <translation>Estes resultados são temporários e se perdem quando o projeto é fechado:</translation>
    </message>
    <message>
        <source>They can be kept in {folder}.</source>
        <translation>Eles podem ser mantidos em {folder}.</translation>
    </message>
    <message>
        <source>{file} has lost its table {name}, so it cannot be opened as a result.</source>
        <translation>{file} perdeu a tabela {name}, e por isso não pode ser aberto como resultado.</translation>
    </message>
    <message>
        <source>EpiGTA sample (synthetic)</source>
        <translation>Exemplo do EpiGTA (sintético)</translation>
    </message>
    <message>
        <source>EpiGTA sample, three species (synthetic)</source>
        <translation>Exemplo do EpiGTA, três espécies (sintético)</translation>
    </message>
    <message>
        <source>Farms (synthetic)</source>
        <translation>Propriedades (sintéticas)</translation>
    </message>
    <message>
        <source>Municipalities (synthetic)</source>
        <translation>Municípios (sintéticos)</translation>
    </message>
    <message>
        <source>GTAs (synthetic)</source>
        <translation>GTAs (sintéticas)</translation>
    </message>
    <message>
        <source>The sample in {folder} is damaged. Delete that folder, and load it again.</source>
        <translation>O exemplo em {folder} está danificado. Apague essa pasta e carregue-o de novo.</translation>
    </message>
    <message>
        <source>This command has no use for these settings of {file}: {names}.</source>
        <translation>Este comando não usa estes parâmetros de {file}: {names}.</translation>
    </message>
    <message>
        <source>EpiGTA met an unforeseen error: {error}. The details are in QGIS&apos;s message log.</source>
        <translation>O EpiGTA encontrou um erro imprevisto: {error}. Os detalhes estão no log de mensagens do QGIS.</translation>
    </message>
    <message>
        <source>At least {time} left</source>
        <translation>Tempo restante: pelo menos {time}</translation>
    </message>
    <message>
        <source>About {time} left</source>
        <translation>Tempo restante: cerca de {time}</translation>
    </message>
    <message>
        <source>This job will take at least {time} more, and perhaps far longer: each day takes longer as the outbreaks grow.</source>
        <translation>Esta execução levará pelo menos mais {time}, e talvez muito mais: cada dia demora mais à medida que os surtos crescem.</translation>
    </message>
    <message>
        <source>This job will take about {time} more.</source>
        <translation>Esta execução ainda levará cerca de {time}.</translation>
    </message>
    <message>
        <source>To shorten it, stop it and choose {choices}.</source>
        <translation>Para encurtá-la, interrompa-a e escolha {choices}.</translation>
    </message>
    <message>
        <source>{count} days</source>
        <translation>{count} dias</translation>
    </message>
    <message>
        <source>a lower {name} (time falls in proportion)</source>
        <translation>um valor menor em {name} (o tempo cai na mesma proporção)</translation>
    </message>
    <message>
        <source>estimates in place of {name}</source>
        <translation>estimativas em vez de {name}</translation>
    </message>
    <message>
        <source>fewer days</source>
        <translation>menos dias</translation>
    </message>
    <message>
        <source>a shorter reach in {name}</source>
        <translation>um alcance menor em {name}</translation>
    </message>
    <message>
        <source>a cluster with more workers</source>
        <translation>um cluster com mais workers</translation>
    </message>
    <message>
        <source>a blank {name}, which uses every core</source>
        <translation>{name} em branco, o que usa todos os núcleos</translation>
    </message>
    <message>
        <source>a cluster, in {name}</source>
        <translation>um cluster, em {name}</translation>
    </message>
    <message>
        <source>dd/mm/yyyy</source>
        <translation>dd/mm/aaaa</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Calendário</translation>
    </message>
    <message>
        <source>Separate several with ;</source>
        <translation>Separe os valores com ;</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>{group} ({count} set)</source>
        <translation>{group} ({count} em uso)</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Análises</translation>
    </message>
    <message>
        <source>Load sample with three species</source>
        <translation>Carregar exemplo com três espécies</translation>
    </message>
    <message>
        <source>Results panel</source>
        <translation>Painel de resultados</translation>
    </message>
    <message>
        <source>In {table}, the column {column} names several UTM zones, but the setting {setting} puts every place in one. Without that setting, each row&apos;s own zone is used.</source>
        <translation>Em {table}, a coluna {column} indica vários fusos UTM, mas o parâmetro {setting} põe todas as localizações em um só. Sem esse parâmetro, usa-se o fuso de cada linha.</translation>
    </message>
    <message>
        <source>Use each row&apos;s zone</source>
        <translation>Usar o fuso de cada linha</translation>
    </message>
    <message>
        <source>The decimals of the places in {table} look like minutes and seconds, as if 15.3045 meant 15°30&apos;45&quot;. They were read as decimals, which can be 45 km off. If they are minutes and seconds, write them as 15 30 45.</source>
        <translation>As casas decimais das coordenadas em {table} parecem minutos e segundos, como se 15,3045 fosse 15°30&apos;45&quot;. Foram lidas como decimais, o que pode errar em 45 km. Se forem minutos e segundos, escreva-as como 15 30 45.</translation>
    </message>
    <message>
        <source>{table} needs the farms&apos; codes in a column called id. It has: {headers}.</source>
        <translation>{table} precisa dos códigos das propriedades em uma coluna chamada código. As colunas são: {headers}.</translation>
    </message>
    <message>
        <source>{table} needs the dates in a column called date. It has: {headers}.</source>
        <translation>{table} precisa das datas em uma coluna chamada data. As colunas são: {headers}.</translation>
    </message>
    <message>
        <source>Without a result this row would be a focus, but the column “{column}” suggests otherwise. Write focus or clear for each row, in a column called result.</source>
        <translation>Sem um resultado, esta linha seria um foco, mas a coluna “{column}” sugere outra coisa. Escreva foco ou negativo em cada linha, em uma coluna chamada resultado.</translation>
    </message>
    <message>
        <source>Direct contacts of earlier foci with no visit among the findings: {count} ({farms}). The model takes it that tracing found them clear, so their chances are low. If nobody has been there, go there first.</source>
        <translation>Contatos diretos de focos anteriores sem visita entre os achados: {count} ({farms}). O modelo supõe que o rastreamento os achou negativos, e por isso o risco deles é baixo. Se ninguém foi até lá, comece por eles.</translation>
    </message>
    <message>
        <source>Its chance assumes that tracing found it clear. If nobody has been, go first.</source>
        <translation>O risco supõe que o rastreamento a achou negativa. Se ninguém foi até lá, comece por ela.</translation>
    </message>
    <message>
        <source>Counts far above all the others, taken as they stand: {count}. Nine rows in ten have at most {usual} animals.</source>
        <translation>Contagens muito acima de todas as outras, tomadas como estão: {count}. Nove em cada dez linhas têm no máximo {usual} animais.</translation>
    </message>
    <message>
        <source>{table} ends at row {row}, the last that a spreadsheet holds, so later rows were probably lost. Export it again, as CSV or in parts.</source>
        <translation>{table} termina na linha {row}, a última que cabe em uma planilha, e é provável que as seguintes tenham se perdido. Exporte de novo, como CSV ou em partes.</translation>
    </message>
    <message>
        <source>Rows that repeat a permit, its farms and its animals on a later date, and count as further GTAs: {count} ({rows}). If they are its arrival, remove them.</source>
        <translation>Linhas que repetem uma GTA, suas propriedades e seus animais em data posterior, e contam como outras GTAs: {count} ({rows}). Se forem a chegada, remova-as.</translation>
    </message>
    <message>
        <source>{table} has the same ages in several sets of columns. These were summed: {columns}.</source>
        <translation>{table} tem as mesmas idades em vários grupos de colunas. Estas foram somadas: {columns}.</translation>
    </message>
    <message>
        <source>In {table}, codes such as “{code}” stand beside several places in {columns}, and each counts as one farm. If codes start again in each place, take both columns as the code.</source>
        <translation>Em {table}, códigos como “{code}” aparecem com vários locais em {columns}, e cada um conta como uma só propriedade. Se os códigos recomeçam em cada local, tome as duas colunas como o código.</translation>
    </message>
    <message>
        <source>Join code and place</source>
        <translation>Juntar código e local</translation>
    </message>
    <message>
        <source>Synthetic GTAs from {start} to {end}, seed {seed}: {count}. They imitate those from {first} to {last}.</source>
        <translation>GTAs sintéticas de {start} a {end}, semente {seed}: {count}. Elas imitam as de {first} a {last}.</translation>
    </message>
</context>
</TS>
